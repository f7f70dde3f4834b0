using AnsibleDoc.Benchmarks;

const string Usage = """
    Times `dotnet build` through the packed SDK, as a multiple of the same command through an SDK that does nothing.

    Usage: dotnet run -c Release --project tests/Benchmarks -- [--runs N] [--package FILE] [SUBJECT ...]

      FOLDER          a copy of any collection, with its specs, locks and role READMEs removed
      roles:N         a made-up collection of N roles
      variables:N     one made-up role with N variables
      files:N         one made-up role with N task files
      --runs N        runs of each kind, of which the median counts (5)
      --package FILE  an AnsibleDoc.Sdk package to use, in place of packing this checkout

    With no subject: roles:20 roles:200 roles:2000 variables:1000 variables:10000 files:200 files:2000

    Compares the specs inferred for collections with those that their authors wrote. The folders are only read.

    Usage: dotnet run -c Release --project tests/Benchmarks -- accuracy [--verbose] FOLDER ...

      --verbose       list each difference
    """;

try
{
    if (args is ["accuracy", .. var words])
    {
        var folders = words.Except(["--verbose"]).ToList();
        if (folders.Count == 0 || !folders.TrueForAll(Directory.Exists))
        {
            throw new BenchmarkException("accuracy needs folders with hand-written specs. Try --help.");
        }

        var accuracy = new Accuracy(words.Contains("--verbose") ? Console.WriteLine : _ => { });
        folders.ForEach(accuracy.Add);
        Console.WriteLine(accuracy.Table);
        return 0;
    }

    var (runs, package, subjects) = (5, (string?)null, new List<Subject>());
    for (var rest = new Queue<string>(args); rest.TryDequeue(out var word);)
    {
        switch (word)
        {
            case "--help" or "-h":
                Console.WriteLine(Usage);
                return 0;
            case "--runs":
                runs =
                    rest.TryDequeue(out var count) && int.TryParse(count, out var given) && given > 0
                        ? given
                        : throw new BenchmarkException("--runs needs a number above 0.");
                break;
            case "--package":
                package =
                    rest.TryDequeue(out var file) && File.Exists(file)
                        ? file
                        : throw new BenchmarkException("--package needs a .nupkg file.");
                break;
            default:
                subjects.Add(Subject.Parse(word));
                break;
        }
    }

    if (subjects.Count == 0)
    {
        subjects.AddRange(
            "roles:20 roles:200 roles:2000 variables:1000 variables:10000 files:200 files:2000".Split(' ').Select(Subject.Parse)
        );
    }

    using var bench = new Bench(package);
    Console.WriteLine(
        $"{Environment.ProcessorCount} cores, {System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier}, medians of {runs} runs\n"
    );
    Console.WriteLine(Figures.Header);
    foreach (var subject in subjects)
    {
        Console.WriteLine(Figures.Measure(bench, subject, runs));
    }

    return 0;
}
catch (BenchmarkException error)
{
    Console.Error.WriteLine(error.Message);
    return 1;
}
