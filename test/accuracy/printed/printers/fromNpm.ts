import { loggers } from './loggers';
import { tables } from './tables';

export default [...tables, ...loggers];
