namespace PTLang.Cli.Shell;

internal static class ExitStatus
{
    public const int Done = 0;

    /// <summary>A check fails, no design exists, or there is a difference.</summary>
    public const int No = 1;

    /// <summary>Bad input or usage, or output that could not be written.</summary>
    public const int BadInput = 2;

    /// <summary>As shells report Ctrl-C.</summary>
    public const int Interrupted = 130;
}
