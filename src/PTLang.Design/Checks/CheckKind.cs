namespace PTLang.Design.Checks;

/// <summary>A kind of check, whatever the code. Scripts rely on <paramref name="Id"/>.</summary>
public sealed record CheckKind(string Id, string Title, Lever Lever, string Remedy)
{
    private static readonly List<CheckKind> Kinds = [];

    public static readonly CheckKind ServiceTension =
        Service("service-tension", "Service tension", Lever.Tendon, "Add strands or drape, or deepen the member.");
    public static readonly CheckKind ServiceCompression =
        Service("service-compression", "Service compression", Lever.Depth, "Deepen the member, or raise fc.");
    public static readonly CheckKind SustainedCompression =
        Service("sustained-compression", "Sustained compression", Lever.Depth, "Deepen the member, raise fc, or use less prestress.");
    public static readonly CheckKind TransferTension =
        Service("transfer-tension", "Transfer tension", Lever.Tendon, "Use less force or drape, raise fci, or add bars at that face.");
    public static readonly CheckKind TransferCompression =
        Service("transfer-compression", "Transfer compression", Lever.Tendon, "Raise fci, use less force or drape, or stress in stages.");
    public static readonly CheckKind CrackControl =
        Service("crack-control", "Crack control", Lever.Bars, "Add bars at a closer spacing, or add strands.");
    public static readonly CheckKind Decompression =
        Service("decompression", "Decompression", Lever.Tendon, "Add strands or drape, or deepen the member.");
    public static readonly CheckKind BarStress = Service("bar-stress", "Service stress in the bars", Lever.Bars, "Add bars or strands.");
    public static readonly CheckKind Flexure =
        Add("flexure", "Flexure", Lever.Bars, "Add or lengthen bars, add strands, or deepen the member.");
    public static readonly CheckKind Twisting =
        Add("twisting", "Flexure with twisting", Lever.Bars, "Add or lengthen bars, add strands, or deepen the slab.");
    public static readonly CheckKind Ductility =
        Add("ductility", "Ductility", Lever.Depth, "Deepen or widen the member, or add compression bars.");
    public static readonly CheckKind Redistribution =
        Add("redistribution", "Ductility for redistribution", Lever.Redistribution, "Redistribute less, or deepen or widen the member.");
    public static readonly CheckKind CrackingMoment = Add("cracking-moment", "Minimum flexural strength", Lever.Bars, "Add bars.");
    public static readonly CheckKind ReserveStrength =
        Add("reserve-strength", "Bars alone for D + L/4", Lever.Bars, "Add or lengthen bars.");
    public static readonly CheckKind MinimumSteel = Add("minimum-steel", "Minimum reinforcement", Lever.Bars, "Add or lengthen bars.");
    public static readonly CheckKind MaximumSteel =
        Add("maximum-steel", "Maximum reinforcement", Lever.Depth, "Deepen or widen the member, or add strands.");
    public static readonly CheckKind BarSpacing = Service("bar-spacing", "Bar spacing", Lever.Bars, "Put the bars closer together.");
    public static readonly CheckKind Development = Add("development", "Bar cut-offs", Lever.Bars, "Lengthen the bars.");
    public static readonly CheckKind Integrity =
        Add("integrity", "Integrity steel", Lever.Tendon, "Run two strands, or bottom bars, through the column.");
    public static readonly CheckKind Temperature =
        Service("temperature", "Temperature steel", Lever.Temperature, "Put the temperature tendons closer together.");
    public static readonly CheckKind Shear =
        Add("shear", "Beam shear", Lever.Stirrups, "Put the stirrups closer together, or deepen or widen the member.");
    public static readonly CheckKind ShearSection =
        Add("shear-section", "Section limit for shear", Lever.Depth, "No stirrups are enough: deepen or widen the member, or raise fc.");
    public static readonly CheckKind MinimumStirrups =
        Add("minimum-stirrups", "Minimum stirrups", Lever.Stirrups, "Add stirrups, or put them closer together.");
    public static readonly CheckKind StirrupSpacing =
        Add("stirrup-spacing", "Stirrup spacing", Lever.Stirrups, "Put the stirrups closer together, or add legs.");
    public static readonly CheckKind Punching =
        Add("punching", "Punching shear", Lever.Support, "Add a cap or a drop, enlarge the column, or deepen the slab.");
    public static readonly CheckKind MomentTransfer =
        Add("moment-transfer", "Moment transfer by flexure", Lever.Bars, "Add bars over the column, or add a cap or a drop.");
    public static readonly CheckKind StudLayout =
        Add("stud-layout", "Stud layout", Lever.Studs, "Add rails, or put the studs closer together.");
    public static readonly CheckKind LiveDeflection = Service("live-deflection", "Live load deflection", Lever.Depth, "Deepen the member.");
    public static readonly CheckKind TotalDeflection = Service(
        "total-deflection",
        "Long-term deflection",
        Lever.Depth,
        "Balance a share nearer the sustained load, or deepen the member."
    );
    public static readonly CheckKind LaterDeflection = Service(
        "later-deflection",
        "Deflection after construction",
        Lever.Depth,
        "Balance a share nearer the sustained load, or deepen the member."
    );
    public static readonly CheckKind Cover = Service("cover", "Cover", Lever.Profile, "Move the tendon away from that face.");
    public static readonly CheckKind Precompression = Service("precompression", "Precompression", Lever.Tendon, "Add strands.");
    public static readonly CheckKind BalancedLoad =
        Service("balanced-load", "Balanced load", Lever.Profile, "Change the force or the drape.");
    public static readonly CheckKind TendonSpacing =
        Service("tendon-spacing", "Tendon spacing", Lever.Tendon, "Spread the strands over more tendons.");
    public static readonly CheckKind Fit = Service("fit", "Steel clearances", Lever.Depth, "Widen or deepen the member.");
    public static readonly CheckKind Crossing =
        Service("crossing", "Crossing steel clearance", Lever.Cover, "State more cover in one direction.");
    public static readonly CheckKind JackingStress =
        Add("jacking-stress", "Stress at the jack", Lever.Strand, "Lower the strand's jacking stress.");
    public static readonly CheckKind SeatedStress =
        Add("seated-stress", "Tendon stress after seating", Lever.Strand, "Lower the strand's jacking stress.");
    public static readonly CheckKind EffectiveStress =
        Add("effective-stress", "Effective tendon stress", Lever.Strand, "Lower the strand's stress.");
    public static readonly CheckKind Elongation =
        Service("elongation", "Measured elongation", Lever.Measurement, "Find the cause before the tails are cut.");
    public static readonly CheckKind Anchorage =
        Add("anchorage", "Anchorage zone", Lever.Depth, "Widen the member at the anchors, or raise fci.");
    public static readonly CheckKind DeepBeam = Add("deep-beam", "Deep beam action", Lever.Depth, "Design it with a strut-and-tie model.");
    public static readonly CheckKind Torsion = Add(
        "torsion",
        "Torsion",
        Lever.Stirrups,
        "Put the closed stirrups closer together, or make them larger."
    );
    public static readonly CheckKind TorsionSection = Add(
        "torsion-section",
        "Section limit for torsion",
        Lever.Depth,
        "No steel is enough: widen or deepen the beam, or raise fc."
    );
    public static readonly CheckKind TorsionBars = Add(
        "torsion-bars",
        "Bars for torsion",
        Lever.Bars,
        "Add torsion bars, or make them larger."
    );
    public static readonly CheckKind Uplift = Add(
        "uplift",
        "Uplift at a support",
        Lever.Support,
        "Design the tie that holds the member down."
    );
    public static readonly CheckKind SeismicDrift = Add(
        "seismic-drift",
        "Seismic drift at the joint",
        Lever.Support,
        "Check the joint at the design drift."
    );
    public static readonly CheckKind Nonprestressed = Add(
        "nonprestressed",
        "Concrete without prestress",
        Lever.Tendon,
        "Use ACI 318-14 or a later code."
    );
    public static readonly CheckKind Materials = Add("materials", "Materials", Lever.Materials, "Correct the material.");
    public static readonly CheckKind Durability = Service("durability", "Concrete durability", Lever.Materials, "Raise fc.");
    public static readonly CheckKind StressingStrength =
        Add("stressing-strength", "Concrete at stressing", Lever.Fci, "Raise fci, or stress later.");
    public static readonly CheckKind Losses =
        Add("losses", "Force after losses", Lever.Strand, "Write 'losses = calculated', or state a lower fse.");
    public static readonly CheckKind BendRadius =
        Service("bend-radius", "Bend radius", Lever.Profile, "Lengthen the curve, or use less drape.");
    public static readonly CheckKind TendonPath = Add(
        "tendon-path",
        "Tendon path at an opening",
        Lever.Opening,
        "Move the opening off the line of the tendons, or further from the support."
    );
    public static readonly CheckKind TendonSweep = Add(
        "tendon-sweep",
        "Sweep of the tendons in plan",
        Lever.Tendon,
        "Bring the supports nearer into line, name others with 'through', or distribute these tendons."
    );
    public static readonly CheckKind DetailBars =
        Add("detail-bars", "Issued detailing", Lever.Bars, "Give more in 'detail-bars', or let 'ptlang design' add them.");
    public static readonly CheckKind AssumedBars =
        Add("assumed-bars", "Assumed bars", Lever.Bars, "Confirm them, and state them in 'detail-bars'.");
    public static readonly CheckKind TrimBars = Service("trim-bars", "Bars around an opening", Lever.Opening, "Detail the trim bars.");
    public static readonly CheckKind Restraint =
        Add("restraint", "Restraint by the columns", Lever.Support, "Release the stiff supports while the tendons are stressed.");
    public static readonly CheckKind LoadFactors = Add("load-factors", "Safety factors", Lever.Reduction, "Use the code's factors.");
    public static readonly CheckKind LoadPattern =
        Add("load-pattern", "Live load patterns", Lever.Reduction, "Write 'live-pattern = skip'.");
    public static readonly CheckKind LiveReduction =
        Add("live-reduction", "Live load reduction", Lever.Reduction, "Use a smaller 'reduction'.");
    public static readonly CheckKind LinkedLoad =
        Add("linked-load", "Reaction from above", Lever.Reduction, "Add what the reaction leaves out, or type the load.");
    public static readonly CheckKind SelfWeight = Add("self-weight", "Self-weight", Lever.Reduction, "Remove 'self-weight = false'.");
    public static readonly CheckKind Bearing = Add("bearing", "Moment over a support", Lever.Support, "Give the support 'monolithic'.");
    public static readonly CheckKind Overhang =
        Add("overhang", "Slab beyond an end column", Lever.Bars, "Add top bars over the column, or write the overhang as a cantilever.");
    public static readonly CheckKind Step = Add("step", "Step in the section", Lever.Depth, "Design the joint with a strut-and-tie model.");
    public static readonly CheckKind TwoWayAction =
        Add("two-way-action", "Bending across the frame", Lever.Depth, "Write 'system = two-way'.");
    public static readonly CheckKind FloorShare =
        Add("floor-share", "Tributary width", Lever.Depth, "Give the frame its whole tributary and load.");
    public static readonly CheckKind Buckling = Add("lateral-buckling", "Lateral buckling", Lever.Depth, "Brace or widen the beam.");
    public static readonly CheckKind Hangers = Add("hangers", "Hanger steel", Lever.Stirrups, "Design the hangers.");
    public static readonly CheckKind JointShear =
        Add("joint-shear", "Shear at a construction joint", Lever.Depth, "Key or dowel the joint.");
    public static readonly CheckKind PourStrip = Add(
        "pour-strip", "Bars through a pour strip", Lever.Closure, "Widen the strip, use smaller bars, or write 'splice = coupler'."
    );
    public static readonly CheckKind Hinge = Add("hinge", "Hinge", Lever.Closure, "Design the hinge.");
    public static readonly CheckKind CompressionTies =
        Add("compression-ties", "Ties around compression bars", Lever.Stirrups, "Tie the compression bars.");
    public static readonly CheckKind SeismicDetailing = Add("seismic-detailing", "Seismic detailing", Lever.Depth, "Check it separately.");
    public static readonly CheckKind Fire = Service("fire", "Thickness for fire", Lever.Depth, "Thicken the slab.");
    public static readonly CheckKind PanelDeflection =
        Service("panel-deflection", "Deflection of a panel", Lever.Depth, "Deepen the slab, or balance more of its load.");
    public static readonly CheckKind EdgeDeflection =
        Service("edge-deflection", "Deflection of a free edge", Lever.Depth, "Deepen the slab, add an edge beam, or support the edge.");
    public static readonly CheckKind ProbeDeflection =
        Service("probe-deflection", "Deflection at a probe", Lever.Depth, "Deepen the slab, or balance more of its load.");
    public static readonly CheckKind Vibration =
        Service("vibration", "Walking vibration", Lever.Depth, "Deepen the slab, or shorten the span. More prestress does not help.");

    public static readonly IReadOnlyList<CheckKind> Deflections = [LiveDeflection, TotalDeflection, LaterDeflection];

    /// <summary>In the order that summaries show them.</summary>
    public static IReadOnlyList<CheckKind> All => Kinds;

    public int Order { get; private init; }

    /// <summary>Whether a design cannot be said to pass without it.</summary>
    public bool IsStrength { get; private init; }

    public bool Equals(CheckKind? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Order;

    // A kind bears on strength unless it is said not to.
    private static CheckKind Add(string id, string title, Lever lever, string remedy, bool isStrength = true)
    {
        Kinds.Add(new(id, title, lever, remedy) { Order = Kinds.Count, IsStrength = isStrength });
        return Kinds[^1];
    }

    private static CheckKind Service(string id, string title, Lever lever, string remedy) => Add(id, title, lever, remedy, false);
}
