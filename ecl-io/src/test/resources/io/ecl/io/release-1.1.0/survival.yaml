# Made up.
format: 1
model: survival
data: spells.csv
