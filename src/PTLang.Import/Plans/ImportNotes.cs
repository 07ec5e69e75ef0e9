namespace PTLang.Import.Plans;

/// <summary>What a drawing held that the floor does not, and what was read in one of several possible ways.</summary>
internal sealed class ImportNotes
{
    private const int MostPlaces = 8;

    private readonly OrderedDictionary<string, List<PlanPoint>> notes = [];

    public void LeftOut(string what, params IEnumerable<PlanPoint> places) => Add($"Left out: {what}", places);

    public void Assumed(string what, params IEnumerable<PlanPoint> places) => Add($"Assumed: {what}", places);

    /// <summary>One for each kind, with its places in words. What was left out comes last, where it is seen.</summary>
    public IEnumerable<string> Sentences(Func<PlanPoint, string> words) =>
        from note in notes
        orderby note.Key[0]
        let places = note.Value.Select(words).Distinct().ToList()
        let more = places.Count > MostPlaces ? $"; and {places.Count - MostPlaces} more" : ""
        select places.Count == 0 ? $"{note.Key}." : $"{note.Key}, at {string.Join("; ", places.Take(MostPlaces))}{more}.";

    private void Add(string note, IEnumerable<PlanPoint> places)
    {
        notes.TryAdd(note, []);
        notes[note].AddRange(places);
    }
}
