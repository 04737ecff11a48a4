/** The lower triangle L with L·Lᵀ equal to a matrix of correlations, or nothing if no variables could have them. */
export function cholesky(matrix: readonly (readonly number[])[]): number[][] | undefined {
  const nothing = 1e-9;
  const lower: number[][] = [];
  for (const [i, given] of matrix.entries()) {
    const row: number[] = [];
    lower.push(row);
    for (let j = 0; j <= i; j++) {
      let rest = given[j]!;
      for (let k = 0; k < j; k++) rest -= row[k]! * lower[j]![k]!;
      if (j === i) {
        if (rest < -nothing) return undefined;
        row.push(rest > nothing ? Math.sqrt(rest) : 0);
      } else if (lower[j]![j]! > 0) row.push(rest / lower[j]![j]!);
      // A variable that others fix entirely has no freedom left to share.
      else if (Math.abs(rest) > nothing) return undefined;
      else row.push(0);
    }
  }
  return lower;
}
