using PTLang.Syntax;
using PTLang.Syntax.Text;

namespace PTLang.Compiler.Binding;

internal readonly record struct Spending(long Points, long Uses, long Repeated);

/// <summary>What one file may spend on all its frames, so that no multiple of small things can exhaust a machine.</summary>
internal sealed class Budget(Messages messages)
{
    private const int RepeatedText = 50_000_000;

    private const string TooManyPoints =
        "This file has more than 5 million design points, which is the limit. Lower 'divisions', or split the file.";

    /// <summary>A statement of this many characters costs no more than the place that it applies to.</summary>
    private const int UsualStatement = 200;

    private long points,
        uses,
        repeated;

    public bool Spent { get; private set; }

    public Spending Total => new(points, uses, repeated);

    public Spending Since(Spending earlier) => new(points - earlier.Points, uses - earlier.Uses, repeated - earlier.Repeated);

    /// <summary>Spends it, unless that would pass a limit.</summary>
    public bool TrySpend(Spending cost)
    {
        if (Math.Max(points + cost.Points, uses + cost.Uses) > InputLimits.DesignPoints || repeated + cost.Repeated > RepeatedText)
            return false;
        (points, uses, repeated) = (points + cost.Points, uses + cost.Uses, repeated + cost.Repeated);
        return true;
    }

    /// <summary>Whether a file may have so many frames and design points in all. Neither is spent.</summary>
    public bool Allows(long allFrames, long allPoints, Location place) =>
        Within(allFrames, InputLimits.Frames, place, "This file has more than 10,000 frames, which is the limit.")
        && Within(allPoints, InputLimits.DesignPoints, place, TooManyPoints);

    public bool Points(long count, Location place) => Within(points += count, InputLimits.DesignPoints, place, TooManyPoints);

    public bool Uses(long count, Location place) =>
        Within(
            uses += count,
            InputLimits.DesignPoints,
            place,
            "This file's statements apply to more than 5 million places in all, which is the limit. Split the file."
        );

    /// <summary>A statement that is read once for each of some places.</summary>
    public bool Uses(Block block, long places) =>
        Uses(places, block.Head)
        && Repeats(
            places * Math.Max(0, block.Settings.Values.Sum(setting => (long)setting.Syntax.Span.Length) - UsualStatement),
            block.Head
        );

    /// <summary>Text that is read again, for another frame or another member.</summary>
    public bool Repeats(long characters, Location place) =>
        Within(
            repeated += characters,
            RepeatedText,
            place,
            "Written out for each frame and member that uses it, this file's text would pass 50 MB, which is the limit. Split the file."
        );

    private bool Within(long total, long limit, Location place, string message)
    {
        if (total > limit && !Spent)
            messages.Add(SyntaxErrors.PastLimit.At(place, message));
        Spent |= total > limit;
        return !Spent;
    }
}
