"""The words that show a column's role, a totals row or a unit, in common languages."""

import re
from collections.abc import Iterable
from itertools import combinations


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


MONEY_HEADINGS = _words("""
    price cost value amount total sum fare fee retail wholesale msrp rrp
    preis kosten wert betrag summe prix coût montant valeur precio coste costo importe
    valor preço custo prezzo importo valore prijs bedrag pris hinta cena koszt kwota ár fiyat
    tutar harga giá τιμή цена стоимость сумма ціна מחיר السعر سعر कीमत 価格 値段 金額 単価 价格 金额
    单价 價格 가격 금액
""")
MEASURE_HEADINGS = _words("weight gewicht distance length duration")
VALUE_HEADINGS = MONEY_HEADINGS | MEASURE_HEADINGS | _words("score points")
# These often stand beside a price under a heading that we do not know, so they outrank no column.
SECONDARY_HEADINGS = MEASURE_HEADINGS | _words("fee shipping delivery postage tax vat discount")
NAME_HEADINGS = _words("""
    name item product title label description article stop place city destination trip route
    artikel bezeichnung produkt nom produit nombre producto artículo nome produto prodotto naam
    namn nazwa název ürün товар название наименование 名前 品名 商品 商品名 名称 名稱 이름 상품
""")
# Columns that identify, count or date a row. They are ranked only if nothing else can be.
ID_HEADINGS = _words("""
    # № id no nr num index idx row line pos position rank sku code ean isbn upc barcode ref zip
    postcode phone serial unnamed nummer numéro número lp номер 番号 编号 序号 번호
""")
ASIDE_HEADINGS = ID_HEADINGS | _words("""
    qty quantity count stock units pcs pieces year month day date timestamp menge anzahl stück
    bestand jahr datum quantité qté cantidad quantità quantidade aantal antal ilość количество
    数量 個数 수량
""")

TOTALS = _words("""
    total totals totale totaal totalt sum summe summa suma somme soma
    gesamt gesamtsumme gesamtbetrag insgesamt zwischensumme razem celkem összesen toplam yhteensä
    σύνολο итого всего разом المجموع 合計 合计 总计 總計 小計 小计 합계 총계
""")
TOTAL = re.compile(
    rf"\W{{0,3}}(?:grand |sub[- ]?|sous-)?(?:total g[eé]n[eé]ral|{'|'.join(TOTALS)})\b", re.I
)
AVERAGES = _words("average avg mean durchschnitt moyenne")
ALSO_NAMES = _words("max min")
STATISTICS = AVERAGES | ALSO_NAMES | _words("median minimum maximum count")

SECTIONS = _words("day week month year part section group phase stage step round level table page")
FREE = _words("free gratis gratuit gratuito kostenlos бесплатно 無料 免费 무료")
MISSING_VALUES = _words("nan inf infinity ∞ n/a na null none")
SHEET_ERRORS = ("#DIV/0", "#N/A", "#NAME", "#NULL", "#NUM!", "#REF!", "#VALUE", "Err:", "=")

# Matched with their case, so that an ordinary word is never taken for money.
CURRENCIES = sorted(
    _words("""
    USD EUR GBP JPY CNY RMB INR CHF CAD AUD NZD HKD SGD TWD KRW SEK NOK DKK ISK PLN CZK HUF RON BGN
    RSD RUB UAH TRY ILS AED SAR QAR KWD EGP MAD ZAR NGN KES GHS BRL MXN ARS CLP COP PEN IDR MYR THB
    VND PHP PKR BDT LKR NPR usd eur gbp chf inr Euro Euros euro euros dollar dollars Rs rs Rp RM Fr
    fr SFr kr Kr zł Kč Ft lei TL Tk KSh Ksh S/ руб р грн лв
""")
)
CURRENCIES += [r"R(?=\s|\d+[.,\s]\d)", r"ر\.س", r"د\.إ"]  # the rand, though "R2" is a name
MEASURES = sorted(_words("mg g kg lb lbs oz mm cm m km mi miles ml l min h hours days kcal pts"))
# Each line spells one unit, in lower case. A sign such as ¥ may stand for several.
_SYNONYMS = [
    _words(line)
    for line in """
    $ ＄ us$ $us usd dollar dollars
    c$ ca$ $ca cad
    a$ au$ $au aud
    € eur euro euros
    £ ￡ gb£ gbp
    ¥ ￥ jp¥ 円 jpy
    ¥ ￥ cn¥ 元 圆 cny rmb
    ₩ ￦ 원 krw
    ₹ ₨ rs inr
    ₽ р руб rub
    ₴ грн uah
    ₺ tl try
    ₪ ils
    r$ brl
    fr sfr chf
    kr sek
    kr nok
    kr dkk
    zł pln
    kč czk
    ft huf
    lb lbs
    mi miles
    h hours
    """.splitlines()
]


def differing_units(units: Iterable[str]) -> tuple[str, str] | None:
    """Two units that are not spellings of the same one, if there are any.

    >>> differing_units(["€", "EUR"]), differing_units(["€", "EUR", "$"])
    (None, ('€', '$'))
    """
    for first, second in combinations(dict.fromkeys(units), 2):
        spellings = {first.lower().rstrip("."), second.lower().rstrip(".")}
        if len(spellings) > 1 and not any(spellings <= each for each in _SYNONYMS):
            return first, second
    return None


def words_of(heading: str) -> set[str]:
    """The words of a heading, in lower case and also without a plural s.

    >>> sorted(words_of("unitPrices (€)"))
    ['price', 'prices', 'unit']
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading[:100])
    found = re.findall(r"[^\s\d_.,:;/()\[\]$€£%°-]+", spaced.lower())
    return {*found, *(word.removesuffix("s") for word in found)}


def main_noun(heading: str) -> set[str]:
    """The forms of the word that says what a column holds: the last, apart from a unit or rate.

    >>> main_noun("Room price per day (€)")
    {'price'}
    """
    before_rate = re.split(r"[ _](?:per|pro|par|por|in|of)[ _]|[/(]", heading[:100], flags=re.I)[0]
    return words_of(re.split(r"[ _]|(?<=[a-z])(?=[A-Z])", before_rate.strip())[-1])


def is_known_heading(cell: str) -> bool:
    """Whether a cell is a usual heading and nothing more, its unit apart."""
    word = cell.partition("(")[0].strip(" .:").lower()
    return word in VALUE_HEADINGS or word in NAME_HEADINGS or word in ASIDE_HEADINGS


def is_summary_label(label: str) -> bool:
    """Whether a label says "Total", "Total cost", "Average" or the like, and nothing more."""
    if total := TOTAL.match(bare := bare_label(label)):
        rest = bare[total.end() :].strip()
        return not rest or rest in VALUE_HEADINGS
    return bare in STATISTICS


def bare_label(label: str) -> str:
    """A label in lower case, without its unit or punctuation."""
    return label.partition("(")[0].strip(" :*=.").lower()
