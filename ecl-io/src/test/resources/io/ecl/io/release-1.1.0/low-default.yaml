# Made up.
format: 1
model: low-default
data: grades.csv
confidence: 50%
