/** The fields of a price that nothing narrows, for one that no document printed as such. */
export const BLANK_PRICE = {
  tariffs: [],
  band: null,
  breakers: [],
  variant: null,
  reservationMonths: null,
  consumption: null,
  reference: null,
  withVat: null,
  withVatSource: null,
  from: null,
  to: null,
  repeats: [],
};
