# Made up.
format: 1
entity: Example Group (made up)
reporting-date: 2026-12-31
currency: EUR
scenarios: {base: 60%, upturn: 15%, downturn: 25%}
events: events.csv
sensitivities:
  Downturn: {scenario: downturn}
  More defaults: {pd: 1.25}
portfolios:
  trade:
    method: provision-matrix
    invoices: invoices.csv
    buckets: [0, 30, 60, 90]
    loss-rates: {tracked: {default-days: 91}}
    lgd: {run-off: {discount-rate: 6%}}
  loans:
    method: general
    exposures: loans.csv
    defaults: {ccf: 75%}
    missed-payments: 3
    pd: &ratings {model: low-default/model.json}
    pd-by-arrears: {30: 20%, 60: 45%}
    lgd:
      by-segment: {Credit lines: 55%}
      otherwise:
        secured: {against: each-period, haircut: 30%, months-to-sale: 9, floor: 10%}
    lgd-in-default: {12: 70%, 36: 100%}
    staging: {stage-2-probation-months: 18, stage-3-probation-months: 18}
    forward-looking:
      vasicek:
        correlation: 8%
        centred: true
        z:
          by-scenario: {base: [-0.3, -0.1], upturn: [0.8, 0.5], downturn: [-1.7, -1.2, -0.6]}
    regulatory:
      by-days-past-due: {0: 2%, 31: 10%, 91: 50%, 361: 100%}
  seasoned:
    method: general
    exposures: seasoned.csv
    pd: {model: survival/model.json}
  guarantees:
    method: guarantees
    exposures: guarantees.csv
    cap-limits: payout
    pd: *ratings
