# Made up.
format: 1
reporting-date: 2026-12-31
currency: EUR
scenarios: {base: 0.6, downturn: {weight: 40%}}
rounding: {historical-rates: 4, adjusted-rates: 4, amounts: 0}
exchange-rates: {USD: 0.9}
bad-rows: set-aside
portfolios:
  fixed:
    method: provision-matrix
    currency: USD
    accounts: {allowance: "1290"}
    fair-value-through-oci: false
    regulatory: {by-days-past-due: {0: 1%}}
    adjustments:
      - {amount: 100, reason: A flood, expires: 2027-06-30}
      - {factor: 1.1, reason: A thin history, segments: [home], stages: [1, 2], exposure-shares: true}
    balances:
      file: ageing.csv
      columns: {date: Month}
      date-format: yyyy-MM
      decimal-mark: point
      encoding: UTF-8
      only: {Month: {not: [2020-01]}}
      totals: {Sum: true}
    segment-by: {rules: export, columns: [region], otherwise: home}
    loss-rates: {fixed: [1%, 2%, 5%, 40%]}
    loss-rate-cap: none
    forward-looking: {overlay: 10%, notches: 1}
    individual: individual.csv
    materiality: 10%
    ledger-total: 1185
    pd: {cumulative: pds.csv}
    sovereign-floor:
      Atlantis: 2%
      Lemuria: {rate: 3%}
      Mu: {pd-12m: 4%, lgd: 60%, term-months: 6}
      Thule: {rating: B, lgd: 60%}
  given-flows:
    method: provision-matrix
    balances: ageing.csv
    loss-rates: {flow-rates: {given: [20%, 30%, 50%]}}
    lgd: {by-year: {2026: 75%}}
  measured-flows:
    method: provision-matrix
    balances: ageing.csv
    loss-rates:
      flow-rates: {history: ageing.csv, discount-rate: 5%, credit-months: 2, from: 2026-09, to: 2026-12-31}
    lgd:
      recovery-rate: {history: ageing.csv, default-bucket: 1-30, cut-off-months: 1}
      recovery-months: 3
      litigation-months: 1.5
      discount-rate: 10%
      haircut: 5%
  customers:
    method: provision-matrix
    balances: customers.csv
    customer-history: customers.csv
    loss-rates: {flow-rates: {window-months: 12}}
    lgd: {recovery-rate: {by-year: {2026: 20%}}}
  invoices:
    method: provision-matrix
    invoices: invoices.csv
    ledger-entries: entries.csv
    hindsight: [2026-06-30]
    buckets: [0, 30, 60]
    loss-rates: {tracked: {default-days: 61, window-months: 24, credit-months: measured}}
    lgd:
      blend:
        weights: {write-offs: 20%, rule-based: 20%, downside: 20%, chain-ladder: 10%, run-off: 10%, benchmark: 20%}
        default-days: 61
        rule-months: 12
        downside-months: 6
        window-months: 24
        benchmark: 45%
        discount-rate: 5%
        vat: 20%
        insurance: {cover: 90%, deductible: 10, limit: 500}
        collection-costs: 3%
  run-off:
    method: provision-matrix
    invoices: invoices.csv
    buckets: [0, 30, 60]
    loss-rates: {flow-rates: {credit-months: measured}}
    lgd:
      by-scenario:
        base: {run-off: {default-days: 61, window-months: 24, discount-rate: 5%, vat: 20%, insurance: {cover: 90%}, collection-costs: 3%}}
        downturn: {by-segment: {a: 90%}, otherwise: 80%}
  scenarios:
    method: provision-matrix
    balances: ageing.csv
    loss-rates: {fixed: {by-scenario: {base: [1%, 2%, 5%, 40%], downturn: [2%, 4%, 9%, 60%]}}}
  regressed:
    method: provision-matrix
    balances: ageing.csv
    loss-rates: {pd: [1%, 2%, 100%, 100%], default-bucket: 31-60}
    forward-looking:
      regression: {losses: economy.csv, macro: economy.csv, drivers: {growth: negative}, forecast: forecast.csv}
  shifted:
    method: provision-matrix
    balances: ageing.csv
    loss-rates: {pd: [1%, 2%, 5%, 100%]}
    forward-looking: {vasicek: {z: -1, correlation: 10%, centred: true}}
