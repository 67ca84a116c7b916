namespace RazorDemo.Models;

public class Outline
{
    public List<Topic> Topics { get; set; } = [];
}

public class Topic
{
    [Required]
    public string? Title { get; set; }

    public List<Source> Sources { get; set; } = [];

    public List<Topic> Subtopics { get; set; } = [];
}

public class Source
{
    [Required]
    public string? Book { get; set; }
}
