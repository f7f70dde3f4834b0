__late: 1
