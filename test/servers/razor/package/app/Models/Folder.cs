using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;

namespace Shop.Models;

public class Folder
{
    [Required]
    public string? Name { get; set; }

    [JsonIgnore]
    public Folder? Parent { get; set; }

    public List<Folder> Children { get; set; } = [];

    /// <summary>Each folder leads back to its parent, and the last one also lists the root as a child.</summary>
    public static Folder Sample()
    {
        var root = new Folder { Name = "root" };
        var docs = new Folder { Name = "docs", Parent = root };
        root.Children.Add(docs);
        docs.Children.Add(new Folder { Name = "old", Parent = docs, Children = [root] });
        return root;
    }
}
