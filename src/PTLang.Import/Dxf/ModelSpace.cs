namespace PTLang.Import.Dxf;

/// <summary>All that a drawing shows, with its blocks exploded.</summary>
internal sealed class ModelSpace
{
    private const int MostEntities = 2_000_000, DeepestBlock = 32;

    private readonly DxfFile file;
    private readonly Stack<DxfRecord> open = [];
    private double visited;

    public ModelSpace(DxfFile file)
    {
        this.file = file;
        foreach (var record in file.Entities)
        {
            if (record.Number(67) == 1)
                OnPaper++;
            else
                Add(record, null, Placement.Scaled(1, 1));
        }
    }

    public List<DxfEntity> Entities { get; } = [];

    /// <summary>How many entities lie on a sheet, and not in the model.</summary>
    public int OnPaper { get; }

    // Layer 0 in a block stands for the layer that the block is inserted on. A frozen one hides the whole block.
    private void Add(DxfRecord record, DxfEntity? insert, Placement placement)
    {
        Count(1);
        var inherits = insert is not null && (record.Layer is "0" || file.Hidden.GetValueOrDefault(insert.Layer));
        var entity = new DxfEntity(record, inherits ? insert!.Layer : record.Layer, placement)
        {
            Level = (insert?.Level ?? 0) + Math.Sign(record.Number(230, 1)) * record.Number(record.Type is "LWPOLYLINE" ? 38 : 30),
        };

        // A dynamic block hides its other forms, and an attribute's definition shows only if it is constant.
        var isAttribute = record.Type is "ATTRIB" or "ATTDEF";
        if (record.Number(60) == 1 || (isAttribute && record.Flagged(1)) || (record.Type is "ATTDEF" && !record.Flagged(2)))
            return;
        if (record.Type is "POLYLINE" && record.Flagged(16 | 64))
            Entities.Add(entity with { Unread = "mesh" });
        else if (record.Type is not "LINE" && record.Point(210).Length > 1e-6 * Math.Abs(record.Number(230, 1)))
            Entities.Add(entity with { Unread = $"tilted {entity.Kind}" });
        else if (record.Type is "INSERT")
            Insert(entity);
        else
            Entities.Add(entity);
    }

    private void Insert(DxfEntity insert)
    {
        var record = insert.Record;
        foreach (var attribute in record.Parts)
            Add(attribute, insert, insert.Placement);
        if (!file.Blocks.TryGetValue(record.Name, out var block) || (block.Flagged(4) && block.Parts.Count == 0))
        {
            Entities.Add(insert with { Unread = $"{(block is null ? "missing block" : "external reference")} '{record.Name}'" });
            return;
        }

        if (open.Contains(block) || open.Count == DeepestBlock)
            throw new DrawingException($"has a block '{record.Name}' that holds itself, or lies {DeepestBlock} deep. Explode it in CAD.");

        var (columns, rows) = (Math.Max(1, Math.Floor(record.Number(70))), Math.Max(1, Math.Floor(record.Number(71))));
        Count(columns * rows);
        var scaled = Placement.Moved(block.Point(10) * -1).Then(Placement.Scaled(record.Number(41, 1), record.Number(42, 1)));
        var placed = Placement.Turned(double.DegreesToRadians(record.Number(50))).Then(Placement.Moved(record.Point(10))).Then(insert.Axes);
        open.Push(block);
        for (var i = 0; i < columns * rows; i++)
        {
            var step = Placement.Moved(new(i % columns * record.Number(44), Math.Floor(i / columns) * record.Number(45)));
            foreach (var part in block.Parts)
                Add(part, insert, scaled.Then(step).Then(placed));
        }

        open.Pop();
    }

    private void Count(double more)
    {
        visited += more;
        if (visited > MostEntities)
            throw DrawingException.TooMuch($"more than {MostEntities:N0} entities once its blocks are exploded");
    }
}
