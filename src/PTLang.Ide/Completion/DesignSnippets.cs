namespace PTLang.Ide.Completion;

/// <summary>Whole designs, which fit only between a file's declarations.</summary>
internal static class DesignSnippets
{
    public static IReadOnlyList<Suggestion> All { get; } =
    [
        Whole("new-flat-plate", "A two-way slab on columns, with its materials", """
            concrete ${1:c5} { fc = ${2:5000 psi}, fci = ${3:3000 psi} }
            section ${4:plate} { shape = slab, depth = ${5:8 in}, tributary = ${6:24 ft} }
            column ${7:typical} { c1 = ${8:20 in}, c2 = ${8}, height = ${9:10 ft} }

            frame ${10:line-1} {
              code = ACI318-19
              system = two-way
              exposure = interior
              concrete = ${1}
              section = ${4}

              span ${11:A..D} { length = ${12:26 ft} }
              support all { below = ${7}, above = ${7} }
              load floor on all { dead = ${13:15 psf}, live = ${14:50 psf} }
              tendon through { strands = ${15:18} }
            }
            """),
        Whole("new-tee-beam", "A beam that carries a slab, with its materials", """
            concrete ${1:c5} { fc = ${2:5000 psi}, fci = ${3:3000 psi} }
            section ${4:tee} { shape = tee, depth = ${5:36 in}, web = ${6:16 in}, slab = ${7:5 in}, tributary = ${8:18 ft} }
            column ${9:typical} { c1 = ${10:24 in}, c2 = ${10}, height = ${11:10 ft} }

            frame ${12:beam-1} {
              code = ACI318-19
              system = beam
              exposure = interior
              concrete = ${1}
              section = ${4}

              span ${13:A..C} { length = ${14:60 ft} }
              support all { below = ${9}, above = ${9} }
              load floor on all { dead = ${15:5 psf}, live = ${16:40 psf} }
              tendon through { strands = ${17:12} }
            }
            """),
        Whole("new-variant", "A frame that starts from another and changes a few things", """
            frame ${1:line-2} {
              like = ${2:line-1}
              $0
            }
            """),
    ];

    private static Suggestion Whole(string label, string detail, string snippet) =>
        new(label, SuggestionKind.Snippet, detail) { Snippet = snippet };
}
