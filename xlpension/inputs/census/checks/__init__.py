"""The last stage: the members against the file, the payroll and last year. It knows no words."""
