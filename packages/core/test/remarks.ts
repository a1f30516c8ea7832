// Tests assert the codes and values of remarks. Their wording is checked in apps/cli/test/advice alone.

/** The codes of a result's remarks, or of those that are notes or warnings. */
export function codesOf({ remarks = [] }, severity = undefined) {
  return remarks
    .filter((remark) => remark.severity === (severity ?? remark.severity))
    .map(({ code }) => code);
}

/** The values of each remark that has a code. */
export function valuesFor({ remarks = [] }, code) {
  return remarks.filter((remark) => remark.code === code).map(({ values }) => values);
}
