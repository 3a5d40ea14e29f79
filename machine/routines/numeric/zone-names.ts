type Names = Record<number, string>;

/** The standard and summer names of each standard offset, in hours, by region. The first region that fits counts. */
const REGIONS: [RegExp, Names][] = [
  [/^(Etc\/)?(UTC|UCT|Universal|Zulu)$/, { 0: 'UTC' }],
  [/^(Etc\/)?(GMT|Greenwich)|Iceland|Reykjavik/, { 0: 'GMT' }],
  [/London|Belfast|Jersey|Guernsey|Isle_of_Man|^GB/, { 0: 'GMT BST' }],
  [/Dublin|Eire/, { 0: 'GMT IST' }],
  [/Moscow|Simferopol|Kirov|Volgograd|W-SU/, { 2: 'EET EEST', 3: 'MSK MSD', 4: 'MSK' }],
  [/^MET/, { 1: 'MET MEST' }],
  [
    /^Europe|^Arctic|^[CEW]ET|Canary|Madeira|Faroe|Poland|Portugal|Nicosia|Famagusta|Beirut|Gaza|Hebron/,
    { 0: 'WET WEST', 1: 'CET CEST', 2: 'EET EEST' },
  ],
  [/Cairo|Egypt|Tripoli|Libya|Tunis|Algiers|Ceuta/, { 1: 'CET CEST', 2: 'EET EEST' }],
  [/Johannesburg|Maseru|Mbabane/, { 2: 'SAST' }],
  [/^Africa\/(?!Casablanca|El_Aaiun)/, { 0: 'GMT', 1: 'WAT', 2: 'CAT', 3: 'EAT' }],
  [/Shanghai|Chongqing|Chungking|Harbin|Macau|Taipei|PRC|ROC/, { 8: 'CST CDT' }],
  [/Hong_Kong|Hongkong/, { 8: 'HKT HKST' }],
  [/Tokyo|Japan/, { 9: 'JST JDT' }],
  [/Seoul|Pyongyang|ROK/, { 9: 'KST KDT' }],
  [/Kolkata|Calcutta|Jerusalem|Tel_Aviv|Israel/, { 2: 'IST IDT', 5.5: 'IST' }],
  [/Karachi/, { 5: 'PKT PKST' }],
  [/Manila/, { 8: 'PST PDT' }],
  [/Jakarta|Pontianak|Makassar|Jayapura/, { 7: 'WIB', 8: 'WITA', 9: 'WIT' }],
  [/^Australia/, { 8: 'AWST AWDT', 9.5: 'ACST ACDT', 10: 'AEST AEDT' }],
  [/Auckland|McMurdo|^NZ$/, { 12: 'NZST NZDT' }],
  [/Guam|Saipan/, { 10: 'ChST' }],
  [/Samoa|Pago_Pago|Midway/, { '-11': 'SST' }],
  [/Havana|Cuba/, { '-5': 'CST CDT' }],
  [/Argentina|Asuncion|Bogota|Boa_Vista|Campo_Grande|Caracas|Cuiaba|Eirunepe|Guayaquil|Guyana|La_Paz|Lima/, {}],
  [/Manaus|Porto_Velho|Rio_Branco|Santiago/, {}],
  [
    /^(America|US|Canada|Mexico)\/|Honolulu|Bermuda|^[ECMPH]ST/,
    {
      '-3.5': 'NST NDT',
      '-4': 'AST ADT',
      '-5': 'EST EDT',
      '-6': 'CST CDT',
      '-7': 'MST MDT',
      '-8': 'PST PDT',
      '-9': 'AKST AKDT',
      '-10': 'HST HDT',
    },
  ],
];

/** Zones without a customary name go by their offset, such as `+07` or `+0545`. */
function numericName(offset: number): string {
  const minutes = Math.abs(offset) / 60;
  const digits = String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0');
  return (offset < 0 ? '-' : '+') + digits.replace(/00$/, '');
}

export function abbreviationOf(zone: string, offset: number, isSummer: boolean): string {
  // Before zones were agreed on, each town kept its local mean time.
  if (offset % 900 !== 0) return 'LMT';
  const names = REGIONS.find(([region]) => region.test(zone))?.[1][offset / 3600 - Number(isSummer)];
  return names?.split(' ')[Number(isSummer)] ?? numericName(offset);
}
