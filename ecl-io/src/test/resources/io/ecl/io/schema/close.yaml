# Made up.
format: 1
reporting-date: 2026-12-31
currency: EUR
entity: A made-up lender
prepared-by: Group finance
accounts:
  allowance: 1290
  provision: 2410
  oci: 3310
  impairment-loss: 6800
  gross-carrying-amount: 1200
  interest-revenue: 4100
  modification-loss: 6810
  exchange-differences: 7500
  guarantee-fees: 1000
  guarantee-income: 4300
  guarantee-claims: 2420
  regulatory-reserve: 3400
  retained-earnings: 3900
events: events.csv
modifications: {cash-flows: modified.csv, whole-years: true}
sensitivities:
  worst: {scenario: base, pd: 1.25, lgd: 1.1, all-in-stage-2: true}
portfolios:
  loans:
    method: general
    exposures: loans.csv
    accounts: {allowance: 1291}
    fair-value-through-oci: true
    regulatory:
      by-days-past-due: {by-segment: {homes: {91: 20%}}, otherwise: {91: 50%}}
      by-stage: {1: 1%}
      by-months-in-default: {12: 100%}
      secured: {by-days-past-due: {91: 10%}, by-stage: {1: 1%}, by-months-in-default: {12: 40%}}
      net-of-collateral-from: 91
      compare: each
      excess: allowance
