namespace PTLang.Engine.Model;

/// <summary>What holds the strands at each side of a cut.</summary>
public enum CutEnds
{
    /// <summary>Their grout, if they have any.</summary>
    Free,

    /// <summary>Nothing, since the grout is not trusted.</summary>
    Loose,

    /// <summary>New anchors.</summary>
    Anchored,
}

/// <summary>How a bonded strand takes up its force again, from a free end.</summary>
/// <param name="Transfer">To its effective stress.</param>
/// <param name="Development">To its whole strength.</param>
/// <param name="Ratio">The effective stress over that strength.</param>
public sealed record StrandBond(double Transfer, double Development, double Ratio);

/// <summary>Some of a tendon's strands, taken out between two distances from the frame's left end.</summary>
/// <param name="Bond">Null unless grout holds their ends.</param>
public sealed record TendonCut(double From, double To, double Strands, bool Anchored, StrandBond? Bond)
{
    /// <summary>The new opening of a plate that cuts them, and its width across them; null where the file states the cut.</summary>
    public (int Index, string Name, double Width)? Opening { get; init; }

    /// <summary>Whether they lose their force from anchor to anchor.</summary>
    public bool IsLoose => !Anchored && Bond is null;
}
