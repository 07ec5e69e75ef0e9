using PTLang.Benchmarks;

// dotnet run -c Release --project tests/PTLang.Benchmarks [-- NAME…], from the checkout.
// PTLANG, PTLANG_NATIVE and PTLANG_BASE name this program, its native build and the first release, where they are already published.
var all = typeof(IBenchmark)
    .Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();
if (args.Except(all.Select(benchmark => benchmark.Name)).Any())
{
    Console.Error.WriteLine($"The benchmarks are: {string.Join(", ", all.Select(benchmark => benchmark.Name))}.");
    return 2;
}

var folder = Directory.CreateTempSubdirectory("ptlang-bench-").FullName;
try
{
    var bench = new Bench(folder);
    foreach (var benchmark in all.Where(benchmark => args.Length == 0 || args.Contains(benchmark.Name)))
    {
        Console.WriteLine($"## {benchmark.Name}\n");
        benchmark.Run(bench);
        Console.WriteLine();
    }

    return Environment.ExitCode;
}
finally
{
    Directory.Delete(folder, recursive: true);
}
