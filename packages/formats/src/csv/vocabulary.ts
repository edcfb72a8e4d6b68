// Words that give a table away, in the languages that spreadsheets are most often kept in. But for the marks of
// cross-tables they only raise a doubt, and never decide a meaning.

import { looksOf, wordsIn } from "./looks.ts";

/** Phrases, matched in any case and with or without accents and punctuation. */
class Phrases {
  readonly #phrases: ReadonlySet<string>;

  constructor(list: string) {
    this.#phrases = new Set(list.split(",").map((phrase) => wordsIn(phrase).join(" ")));
  }

  has(text: string): boolean {
    return text.length < 40 && !/^[\d-]/.test(text) && this.#phrases.has(wordsIn(text).join(" "));
  }

  /** Whether one or two successive words of the text are among the phrases. */
  occursIn(text: string): boolean {
    if (text.length > 80 || /^[\d.,-]*$/.test(text)) return false;
    const words = wordsIn(text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " "));
    return words.some((word, i) => this.#phrases.has(word) || this.#phrases.has(`${word} ${words[i + 1]}`));
  }
}

export const YES =
  /^(x|×|y|yes|j|ja|oui|s[iíì]|sim|tak|ano|да|はい|是|true|wahr|vrai|verdadero|vero|waar|1|ok|\+|[✓✔☑✅√●•■]\ufe0f?)$/i;
export const NO =
  /^(|[-–—]|n|no|nein|non|n[ãa]o|nee|nej|nei|nie|ne|нет|いいえ|否|false|falsch|faux|falso|onwaar|0|n\/a|[✗✘☐❌]\ufe0f?)$/i;

/** Whether a cell says this word. Every way to say yes is alike, as is every way to say no. */
export function agrees(cell: string, word: string): boolean {
  return (
    [YES, NO].some((answer) => answer.test(cell) && answer.test(word)) || looksOf(cell) === looksOf(word)
  );
}

export const ANY_WORDS =
  new Phrases(`any, anything, all, every, each, either, both, whatever, don't care, dont care,
  doesn't matter, no preference, universal, alle, alles, jede, jeder, jedes, beide, beliebig, egal, tous, toutes, tout,
  toute, les deux, n'importe, peu importe, indifférent, quelconque, todos, todas, todo, cualquiera, cualquier, ambos,
  ambas, qualquer, tutti, tutte, qualsiasi, qualunque, entrambi, entrambe, allemaal, elke, alla, samtliga, kaikki,
  wszystkie, dowolny, dowolna, dowolne, všechny, vše, libovolný, összes, toate, tümü, hepsi, все, любой, любая, любое,
  всі, όλα, すべて, 全て, 全部, 任意, 所有, 모두, 전체, الكل, semua`);

export const EXCEPT_WORDS = new Phrases(`not, except, all but, all except, any but, any except, anything but,
  other than, nicht, außer, ausser, alle außer, alle ausser, sauf, tous sauf, toutes sauf, excepto, salvo, todos menos,
  todos excepto, exceto, tranne, eccetto, tutti tranne, behalve, niet, utom, oprócz, кроме, не`);

export const REST_WORDS =
  new Phrases(`other, others, all other, all others, any other, otherwise, else, rest, the rest,
  default, andere, alle anderen, sonstige, sonst, übrige, autre, autres, otro, otros, otras, resto, outros, altro, altri,
  overige, övriga, inne, pozostałe, другие, остальные, その他, 其他, 기타`);

export const DITTO_WORDS = new Phrases("ditto, dito, idem, same as above, as above, wie oben, dto, 同上");

export const TOTAL_WORDS =
  new Phrases(`total, totals, subtotal, sub total, grand total, sum, summe, gesamt, insgesamt,
  gesamtsumme, zwischensumme, ergebnis, gesamtergebnis, somme, totaux, sous total, totale, totali, subtotale, somma, suma,
  totales, soma, totaal, subtotaal, eindtotaal, summa, totalt, i alt, yhteensä, razem, ogółem, celkem, součet, spolu,
  összesen, toplam, итого, всего, сумма, разом, всього, σύνολο, 合計, 小計, 総計, 總計, 合计, 小计, 总计, 합계, 소계, 총계,
  المجموع, jumlah, average, mean, durchschnitt, mittelwert, moyenne, promedio, 平均`);

export const UNIT_WORDS =
  new Phrases(`unit, units, einheit, unité, unidad, mm, cm, m, km, m2, m3, ft, in, inch, inches,
  mi, mg, g, kg, t, lb, lbs, oz, ml, l, cc, ccm, litres, liters, s, ms, sec, min, h, hours, days, years, w, kw, kwh, hp,
  ps, v, a, ah, mah, nm, hz, ghz, mhz, bar, psi, rpm, km h, mph, mpg, c, °f, db, mb, gb, tb, pcs, stk, eur, euro, usd,
  gbp, chf, jpy, cny, inr, cad, aud, sek, nok, dkk, pln, czk, kr`);

export const PRICE_WORDS =
  new Phrases(`price, prices, cost, costs, surcharge, charge, fee, betrag, montant, importe, msrp, rrp, preis, preise, aufpreis,
  mehrpreis, listenpreis, grundpreis, nettopreis, kosten, prix, coût, tarif, supplément, precio, precios, coste, costo,
  prezzo, prezzi, preço, custo, prijs, meerprijs, pris, hinta, cena, fiyat, цена, стоимость, ціна, 価格, 単価, 値段,
  价格, 價格, 单价, 가격, harga`);

export const SURCHARGE_WORDS =
  new Phrases(`surcharge, upcharge, supplement, extra cost, extra price, aufpreis, mehrpreis,
  zuschlag, surcoût, recargo, suplemento, sovrapprezzo, meerprijs, toeslag, dopłata, доплата`);

export const NOTE_WORDS =
  new Phrases(`note, notes, comment, comments, remark, remarks, description, descriptions, info,
  notiz, notizen, bemerkung, bemerkungen, anmerkung, anmerkungen, kommentar, hinweis, hinweise, beschreibung, remarque,
  remarques, commentaire, commentaires, nota, notas, comentario, comentarios, observaciones, descripción, descrizione,
  observações, opmerking, opmerkingen, uwagi, poznámka, примечание, комментарий, 備考, 备注, 비고`);

/** Names of sheets that are about the workbook. */
export const ABOUT_WORDS =
  new Phrases(`readme, read me, about, instructions, help, legend, key, changelog, change log,
  history, revisions, cover, contents, todo, glossary, sources, metadata, anleitung, legende, deckblatt, lisez moi,
  légende, instrucciones, leyenda, istruzioni, legenda`);

export const FORBIDDING_WORDS =
  new Phrases(`forbid, forbidden, exclude, excluded, excludes, exclusion, exclusions,
  incompatible, incompatibles, incompatibility, incompatibilities, conflict, conflicts, conflicting, banned, prohibited,
  disallowed, invalid, illegal, impossible, unavailable, blacklist, blocklist, denylist, nogood, nogoods, not allowed,
  notallowed, not available, not permitted, not possible, not compatible, verboten, verbotene, verbote, ausschluss,
  ausschlüsse, ausschluesse, ausgeschlossen, unzulässig, unverträglich, inkompatibel, nicht erlaubt, konflikte, interdit,
  interdits, interdites, interdictions, exclus, incompatibilités, prohibido, prohibidos, prohibidas, exclusiones, vietato,
  vietati, vietate, esclusioni, incompatibili, proibido, proibidos, verboden, uitgesloten, zakazane, запрещено,
  запрещенные, 禁止, 금지`);

/** A column of this name says "no" of a row that is allowed, as does one that `FORBIDDING_WORDS` names. */
export const WITHDRAWN_WORDS =
  new Phrases(`discontinued, obsolete, retired, withdrawn, deleted, disabled, inactive,
  sold out, out of stock, blocked, ausverkauft, gesperrt, entfallen, épuisé, indisponible, agotado, esaurito`);

export const ALLOWING_WORDS =
  new Phrases(`allowed, allow, available, availability, valid, compatible, permitted, possible,
  feasible, ok, offered, orderable, buildable, supported, in stock, instock, active, enabled, approved, fits, erlaubt,
  zulässig, verfügbar, lieferbar, gültig, möglich, kompatibel, baubar, aktiv, disponible, dispo, autorisé, permis, valide,
  actif, en stock, permitido, válido, activo, posible, disponibile, consentito, ammesso, compatibile, disponível,
  beschikbaar, toegestaan, leverbaar, tillgänglig, dostępny, dostępne, dozwolone, доступно, разрешено, 可否, 有効, 可用`);

const COLOURS = `red, blue, green, black, white, yellow, grey, gray, silver, brown, orange, purple,
  pink, beige, navy, gold, bronze, rot, blau, grün, schwarz, weiß, weiss, gelb, grau, silber, braun, rouge, bleu, vert,
  noir, blanc, jaune, gris, argent, rojo, azul, verde, negro, blanco, amarillo, rosso, blu, nero, bianco, giallo, grigio,
  vermelho, preto, branco, rood, blauw, groen, zwart, wit, czerwony, niebieski, czarny, biały, красный, синий, черный,
  белый, 赤, 青, 黒, 白, 红, 蓝, 黑`;

export const COLOUR_WORDS = new Phrases(COLOURS);

/** Words that are values of a product's options, and seldom names of columns or parts of a longer value. */
export const VALUE_WORDS = new Phrases(`${COLOURS},
  xs, s, m, l, xl, xxl, small, medium, large, klein, mittel, groß, petit, moyen, grand,
  basic, standard, premium, comfort, sport, luxury, deluxe, pro, plus, economy, business, petrol, gasoline, diesel,
  electric, hybrid, benzin, essence, manual, automatic, steel, aluminium, aluminum, carbon, glass, wood, oak, walnut, pine,
  leather, cloth, fabric, cotton, wool, plastic, matte, gloss, sedan, coupe, estate, hatchback, convertible, suv`);
