using PTLang.Engine.Numerics;

namespace PTLang.Engine.Model;

/// <summary>A pour strip across a span: a length that is cast after the concrete on both sides of it.</summary>
public sealed record Closure(double From, double To)
{
    /// <summary>What checks call the two times at which it is open.</summary>
    public const string Transfer = "transfer, pour strip open", Casting = "casting the pour strip";

    /// <summary>ACI 209R-92's final creep factor in standard conditions, and Trost's ageing coefficient.</summary>
    private const double Creep = 2.35, Ageing = 0.8;

    /// <summary>Whether shores hold its bay up until it has hardened.</summary>
    public bool Shored { get; init; }

    /// <summary>Whether it is cast before any tendon is stressed, so that the tendons run through it.</summary>
    public bool CastFirst { get; init; }

    /// <summary>How long it stays open.</summary>
    public double Days { get; init; } = 28;

    /// <summary>The live load on the floor meanwhile, per area.</summary>
    public double ConstructionLoad { get; init; }

    /// <summary>The groups whose dead load is there before it is closed.</summary>
    public ValueList<string> Loads { get; init; } = [];

    /// <summary>Whether couplers join its bars, in place of laps.</summary>
    public bool Coupled { get; init; }

    public double Width => To - From;

    /// <summary>The share of all creep that is over when it is closed (ACI 209R-92, equation 2-8).</summary>
    public double CreepWhileOpen => Math.Pow(Days, 0.6) / (10 + Math.Pow(Days, 0.6));

    /// <summary>The same for shrinkage, by equation 2-9.</summary>
    public double ShrinkageWhileOpen => Days / (35 + Days);

    /// <summary>How far later creep moves the moments toward those of a floor cast in one, by the age-adjusted modulus.</summary>
    public double CreepShare => Creep * (1 - CreepWhileOpen) / (1 + Ageing * Creep * (1 - CreepWhileOpen));

    public double FaceAt(Side side) => side is Side.Left ? From : To;

    public bool Holds(Place place) =>
        place.X - place.Side.Inward() * 2 * Tolerance.Length > From && place.X - place.Side.Inward() * 2 * Tolerance.Length < To;
}
