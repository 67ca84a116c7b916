namespace RazorDemo.Models;

public class Team : IValidatableObject
{
    [BoundRows(Min = 1, Max = 6)]
    public List<Member> Members { get; set; } = [];

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var seen = new HashSet<string?>();
        foreach (var (i, member) in Members.Index())
        {
            if (!seen.Add(member.UserName))
            {
                yield return new("That user name is in the team already.", [$"Members[{i}].UserName"]);
            }
        }
    }
}

public class Member
{
    [Required, Display(Name = "User name"), Remote("CheckUserName", "Team")]
    public string? UserName { get; set; }

    [Required, EmailAddress]
    public string? Email { get; set; }

    [Compare(nameof(Email)), Display(Name = "Email again")]
    public string? ConfirmEmail { get; set; }
}
