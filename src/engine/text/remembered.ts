/** A function that works its answer out once for each object, so that a text is read once for all its selections. */
export function remembered<Subject extends object, Answer>(
  work: (subject: Subject) => Answer,
): (subject: Subject) => Answer {
  const answers = new WeakMap<Subject, Answer>();
  return (subject) => {
    if (!answers.has(subject)) answers.set(subject, work(subject));
    return answers.get(subject) as Answer;
  };
}
