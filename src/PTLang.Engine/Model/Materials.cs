namespace PTLang.Engine.Model;

/// <param name="Weight">Per unit volume.</param>
/// <param name="Lambda">The factor on tensile strength for lightweight concrete.</param>
public sealed record Concrete(string Name, double Fc, double Fci, double Weight, double Modulus, double Lambda);

public sealed record Duct(double Width, double Height)
{
    /// <summary>With round ends.</summary>
    public double Area => Math.Min(Width, Height) * (Math.Abs(Width - Height) + Math.PI * Math.Min(Width, Height) / 4);
}

/// <summary>The most stress that a code allows a strand: at the jack, and after seating at its anchors and anywhere along it.</summary>
public sealed record StressingLimits(double AtJack, double AtAnchor, double Anywhere);

/// <summary>A kind of prestressing strand, with how it is housed and stressed. Stresses are in psi.</summary>
public sealed record Strand(string Name, double Diameter, double Area, double Fpu, double Modulus, double Fse)
{
    public bool LowRelaxation { get; init; } = true;

    public bool Bonded { get; init; }

    public Duct? Duct { get; init; }

    /// <summary>How many a duct holds: in twice their area (ACI 318-19, 20.5.4.4), and side by side where it is flat.</summary>
    public int PerDuct =>
        Duct is { } duct
            ? (int)Math.Max(1, Math.Min(duct.Area / (2 * Area), duct.Height < 2 * Diameter ? duct.Width / Diameter : int.MaxValue) + 1e-9)
            : 1;

    public double JackingStress { get; init; }

    /// <summary>
    /// Null where the file states the stress at the jack. Otherwise each tendon is jacked as far as these allow, up to that stress.
    /// </summary>
    public StressingLimits? JackedWithin { get; init; }

    /// <summary>The μ of μα + Kx.</summary>
    public double Friction { get; init; }

    /// <summary>The K of μα + Kx, per inch.</summary>
    public double Wobble { get; init; }

    public double Seating { get; init; }

    /// <summary>A stated loss, elastic shortening included; null where it is to be calculated.</summary>
    public double? LongTermLoss { get; init; }
}
