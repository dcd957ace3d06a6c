/** A number, or text such as `$Speed`. */
export type Value = number | string;
