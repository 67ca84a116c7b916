namespace Gaps;

public class Quiz
{
    public List<Question>? Lines { get; set; }
    public List<int>? Ids { get; set; }
}

public class Question
{
    public string? Text { get; set; }
    public int? Answer { get; set; }
    public bool Done { get; set; }
    public List<int>? Options { get; set; }
    public List<Question>? Parts { get; set; }
#if NETFRAMEWORK
    public System.Web.HttpPostedFileBase? Photo { get; set; }
#else
    public Microsoft.AspNetCore.Http.IFormFile? Photo { get; set; }
#endif
}
