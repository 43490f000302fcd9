# A made-up group at its year end. Every name and figure in this folder is made up.
# job-2025.yaml is the close before this one, and events.csv lists the write-offs between the two.
format: 1
entity: Example Group (made up)
prepared-by: Group Finance
reporting-date: 2026-12-31
currency: EUR
scenarios: {base: 60%, upturn: 15%, downturn: 25%}
events: events.csv
sensitivities:
  Downturn: {scenario: downturn}
  More defaults: {pd: 1.25}
  Lower recoveries: {lgd: 1.1}
  Lifetime losses: {all-in-stage-2: true}
portfolios:
  Trade receivables:
    method: provision-matrix
    invoices: invoices.csv
    buckets: [0, 30, 60, 90]
    segment-by: [channel]
    loss-rates:
      tracked: {default-days: 91, window-months: 60}
    lgd:
      # The run-off has all the weight. As a blend, it is shown beside the other measures.
      blend: {weights: {run-off: 100%}, discount-rate: 6%}
    individual: accounts.csv
    pd: &ratings
      by-rating: {A: 0.07%, BBB: 0.25%, BB: 0.9%, B: 4%, CCC: 18%}
    sovereign-floor:
      Country B: {pd-12m: 6%, lgd: 70%}
    ledger-total: 2595000
    hindsight: [2024-12-31]
    forward-looking:
      regression:
        losses: loss-rates.csv
        macro: economy.csv
        from: 2022 Q1
        target: level
        drivers: {Unemployment: positive, GDP growth: negative, Inflation: positive}
        forecast:
          by-scenario: {base: forecast-base.csv, upturn: forecast-upturn.csv, downturn: forecast-downturn.csv}
    adjustments:
      - {amount: 30000, reason: A port closure delays customers in Country B, expires: 2027-06-30}
  Subscriptions:
    method: provision-matrix
    balances: subscriptions.csv
    loss-rates:
      flow-rates: {history: ageing-history.csv, credit-months: 1}
    forward-looking:
      overlay:
        by-scenario: {base: 5%, upturn: -10%, downturn: 25%}
  Loans to customers:
    method: general
    exposures: loans.csv
    defaults: {ccf: 75%}
    missed-payments: 3
    pd: *ratings
    pd-by-arrears: {30: 20%, 60: 45%}
    lgd:
      by-segment: {Credit lines: 55%}
      otherwise:
        secured:
          against: each-period
          haircut: 30%
          months-to-sale: 9
          floor: 10%
          index:
            by-scenario: {base: [-5%, -5%, -5%], upturn: [0%, 0%, 0%], downturn: [-20%, -15%, -10%]}
    lgd-in-default: {12: 70%, 36: 100%}
    staging:
      overrides: {L-1108: {stage: 2, reason: Its main tenant has given notice}}
    forward-looking: &outlook
      vasicek:
        correlation: 8%
        z:
          by-scenario: {base: [-0.3, -0.1], upturn: [0.8, 0.5], downturn: [-1.7, -1.2, -0.6]}
    origination-outlook:
      vasicek:
        correlation: 8%
        z:
          by-scenario: {base: [-0.2, -0.1], upturn: [0.8, 0.5], downturn: [-1.5, -1.1, -0.6]}
    regulatory:
      by-days-past-due: {0: 2%, 31: 10%, 91: 50%, 361: 100%}
  Loans to group companies:
    method: inter-company
    exposures: group-loans.csv
    pd: *ratings
    forward-looking: *outlook
  Cash and deposits:
    method: deposits
    exposures: deposits.csv
    defaults: {lgd: 45%, stage: 1}
    pd: *ratings
    forward-looking: *outlook
  Guarantees:
    method: guarantees
    exposures: guarantees.csv
    cap-limits: payout
    pd: *ratings
    forward-looking: *outlook
