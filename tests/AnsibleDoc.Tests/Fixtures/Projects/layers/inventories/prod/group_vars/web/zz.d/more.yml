j: passed over
