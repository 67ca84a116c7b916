namespace RazorDemo.Data;

public static class RowMerger
{
    /// <summary>
    /// Inserts, updates, deletes and orders the stored rows as they were posted. It returns false if a posted id is not
    /// one of these rows, or is posted twice. Nothing may be saved then.
    /// </summary>
    public static bool TryMerge<TPosted, TStored>(
        List<TPosted> posted, List<TStored> stored, Func<TPosted, TStored, bool> copy)
        where TPosted : PostedRow
        where TStored : StoredRow, new()
    {
        // Ids are looked up among this parent's rows only, so a post cannot reach another invoice.
        var unmatched = stored.ToDictionary(row => row.Id);
        var position = 0;
        foreach (var row in posted)
        {
            TStored? target;
            if (row.Id == 0)
            {
                target = new TStored();
                stored.Add(target);
            }
            else if (!unmatched.Remove(row.Id, out target))
            {
                return false;
            }

            if (row.Deleted)
            {
                stored.Remove(target);
                continue;
            }

            target.Position = position++;
            if (!copy(row, target))
            {
                return false;
            }
        }

        // Someone else added these after the page was loaded. They stay, at the end.
        foreach (var row in unmatched.Values)
        {
            row.Position = position++;
        }

        return true;
    }
}
