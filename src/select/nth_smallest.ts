/** A stretch this short is sorted, which is quicker than to split it further. */
const SORTED_LENGTH = 32;
/** Splits can go badly on some orders. After so many, what is left is sorted. */
const MAX_SPLITS = 64;

/** Finds the number that a sort would put at an index, in linear time. It reorders the numbers. */
export function nthSmallest(numbers: Float64Array, index: number): number {
  let [low, high] = [0, numbers.length - 1];
  for (let splits = 0; high - low > SORTED_LENGTH && splits < MAX_SPLITS; splits++) {
    const pivot = middleOf(numbers[low], numbers[(low + high) >> 1], numbers[high]);
    let left = low;
    let right = high;
    while (left <= right) {
      while (numbers[left] < pivot) left++;
      while (numbers[right] > pivot) right--;
      if (left > right) break;
      const swapped = numbers[left];
      numbers[left++] = numbers[right];
      numbers[right--] = swapped;
    }
    if (index <= right) high = right;
    else if (index >= left) low = left;
    else return pivot;
  }
  return numbers.subarray(low, high + 1).sort()[index - low];
}

function middleOf(a: number, b: number, c: number): number {
  return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
}
