o: beside the second source
