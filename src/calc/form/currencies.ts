// .NET takes the currency from the culture. Browsers know a currency's symbol, but not which country uses it.
const EURO_COUNTRIES = "AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC MT NL PT SI SK".split(" ");

// Each code starts with its country's.
const CURRENCIES = (
  "AED ARS AUD BRL CAD CHF CLP CNY COP CZK DKK EGP GBP HKD HUF IDR ILS INR ISK JPY KES KRW MXN MYR NGN NOK NZD " +
  "PEN PHP PKR PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR"
).split(" ");

/** Undefined if the culture names no country, or one that is not listed. */
export function currencyOf(culture: string): string | undefined {
  const { region } = new Intl.Locale(culture);
  if (!region) return undefined;
  return EURO_COUNTRIES.includes(region) ? "EUR" : CURRENCIES.find((code) => code.startsWith(region));
}
