dependencies: [lender]
