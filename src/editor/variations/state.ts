export interface VariationsState {
  readonly sweeping: boolean;
}

export const initialVariations: VariationsState = { sweeping: false };
