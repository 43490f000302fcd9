# Made up.
format: 1
reporting-date: 2026-12-31
currency: EUR
portfolios:
  deposits:
    method: deposits
    currency: EUR
    adjustments: &flood {amount: 10, reason: A flood}
    accounts: {allowance: "1290"}
    fair-value-through-oci: false
    regulatory: {by-stage: {1: 1%, 3: 50%}}
    exposures: deposits.csv
    defaults: {lgd: {by-segment: {banks: 45%}, otherwise: {by-scenario: {base: 50%}}}}
    pd: {annual-default-rates: pds.csv}
    forward-looking: {overlay: 10%}
  group:
    method: inter-company
    exposures: group-loans.csv
    staging: {stage-2-days: 31}
    origination-outlook: {vasicek: {z: 0, correlation: 12%}}
    score-bounds: {A: 6, B: 3}
    pd: {transition-matrix: transitions.csv}
  guarantees:
    method: guarantees
    exposures: guarantees.csv
    cap-limits: payout
    schedules: schedules.xlsx
    cash-flows: {file: cash-flows.csv, header: [id, date, amount]}
    pd: {transition-matrix: {model: transition-model.json}}
  workouts:
    method: individual
    currency: EUR
    adjustments: *flood
    accounts: {allowance: "1290"}
    fair-value-through-oci: false
    regulatory: {by-stage: {1: 1%, 3: 50%}}
    assets:
      W-1:
        segment: shipping
        balance: 300
        eir: 5%
        outcomes:
          sell:
            scenario: base
            probability: 100%
            cash: [{months: 6, amount: 10}, {date: 2028-06-30, amount: 20}]
            collateral:
              value: 200
              months-to-sale: 24
              haircut: 10%
              selling-costs: 5%
              upkeep: 1%
              prior-claims: 20
              equal-claims: 50
  bought:
    method: purchased-impaired
    currency: EUR
    adjustments: *flood
    accounts: {allowance: "1290"}
    fair-value-through-oci: false
    regulatory: {by-stage: {1: 1%, 3: 50%}}
    assets:
      P-1:
        segment: shipping
        purchase-date: 2025-12-31
        price: 300
        expected-at-purchase: {2026-06-30: 50, 2027-12-31: 350}
        received: {2026-06-30: 50}
        claim: 600
        outcomes: {repaid: {cash: {date: 2027-12-31, amount: 380}}}
  rated-bond:
    method: pre-investment
    currency: EUR
    adjustments: *flood
    accounts: {allowance: "1290"}
    fair-value-through-oci: false
    regulatory: {by-stage: {1: 1%, 3: 50%}}
    amount: 1000
    eir: 6%
    term-months: 60
    loan: {undrawn: 500, ccf: 40%}
    payments: {24: 500, 60: 750}
    ratings: [A, B]
    lgds: [25%, 45%]
    pd: {cumulative: pds.csv}
    forward-looking: {vasicek: {z: -1, correlation: 12%}}
  unrated-bond: {method: pre-investment, amount: 1000, eir: 6%, term-months: 60, pds: 1%, lgds: 45%}
