"""Put the cursor on sys, and run "Sort Lines by Key at Cursor". Only its group moves."""

import sys
# For the paths.
import os
import json

import yaml
import attr
