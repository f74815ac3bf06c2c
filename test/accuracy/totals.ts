/** The last line of a judge's output. A try is lost if it is wrong and the engine of `--against` had it right. */
export function totals(tries) {
  const count = (test) => tries.filter(test).length;
  return JSON.stringify({
    tries: tries.length,
    right: count(({ isRight }) => isRight),
    needlessWarnings: count(({ isRight, isWarned }) => isRight && isWarned),
    silentlyWrong: count(({ isRight, isWarned }) => !isRight && !isWarned),
    lost: count(({ isRight, wasRight }) => !isRight && wasRight),
  });
}
