using System.Runtime.InteropServices;
using System.Text;
using PTLang.Workspace.Files;

namespace PTLang.Cli.Shell;

/// <summary>The standard streams as a shell may leave them: closed, limited in size, or in another code page.</summary>
internal static class StandardStreams
{
    private const int GetFlags = 1, SizeLimitSignal = 25, Ignore = 1;

    /// <summary>A closed one is empty.</summary>
    public static Stream Input() => WasClosed(0) ? Stream.Null : Console.OpenStandardInput();

    /// <summary>Whatever keeps it from being written is an <see cref="IOException"/>.</summary>
    public static Stream Output() => new OutputStream(WasClosed(1) ? null : Console.OpenStandardOutput(), quiet: false);

    /// <summary>It never fails, since there would be nowhere to say so.</summary>
    public static Stream Error() => new OutputStream(WasClosed(2) ? null : Console.OpenStandardError(), quiet: true);

    /// <summary>From here on, a write past the limit on a file's size fails, and does not kill the process.</summary>
    public static void SurviveSizeLimit()
    {
        if (!OperatingSystem.IsWindows())
            _ = Signal(SizeLimitSignal, Ignore);
    }

    /// <summary>The code page belongs to the console, and would outlive the process.</summary>
    public static void UseUtf8UntilExit()
    {
        if (!OperatingSystem.IsWindows() || (Console.IsOutputRedirected && Console.IsErrorRedirected))
            return;
        var before = Console.OutputEncoding;
        Console.OutputEncoding = Encoding.UTF8;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => Console.OutputEncoding = before;
    }

    // The runtime's own first files take the number of a closed stream. They are marked close-on-exec, as no inherited one can be.
    private static bool WasClosed(int descriptor) => !OperatingSystem.IsWindows() && Control(descriptor, GetFlags) != 0;

    [DllImport("libc", EntryPoint = "fcntl")]
    private static extern int Control(int descriptor, int command);

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint Signal(int signal, nint handler);

    private sealed class OutputStream(Stream? inner, bool quiet) : Stream
    {
        public override bool CanRead => false;
        public override bool CanSeek => false;
        public override bool CanWrite => true;
        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            try
            {
                FileProblems.Write(inner ?? throw new IOException("It is closed."), buffer);
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                if (!quiet)
                    throw fault as IOException ?? new IOException("It is not open for writing.", fault);
            }
        }

        public override void Flush() { }

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();
    }
}
