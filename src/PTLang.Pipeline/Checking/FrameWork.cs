using System.Collections.Concurrent;

namespace PTLang.Pipeline.Checking;

/// <summary>Work on frames that do not depend on each other.</summary>
internal static class FrameWork
{
    /// <summary>On every core. Items differ much in cost, so each is taken up as a core comes free.</summary>
    public static void ForEach<T>(IEnumerable<T> items, Action<T> work, CancellationToken cancellation) =>
        Parallel.ForEach(
            Partitioner.Create(items, EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount },
            item => work(item)
        );

    /// <summary>Null if the work is done. A fault of ours in one frame must not cost the others their results.</summary>
    public static Exception? FaultIn(Action work, CancellationToken cancellation)
    {
        try
        {
            work();
            return null;
        }
        catch (Exception thrown) when (cancellation.IsCancellationRequested || Environment.GetEnvironmentVariable("PTLANG_TRACE") is null)
        {
            cancellation.ThrowIfCancellationRequested();
            if (thrown.GetBaseException() is OutOfMemoryException)
                throw;
            return thrown.GetBaseException();
        }
    }
}
