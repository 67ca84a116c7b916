namespace RazorDemo.Models;

public class AddressBook
{
    [BoundRows(DeleteField = nameof(Contact.Deleted))]
    public List<Contact> Contacts { get; set; } = [];
}

public class Contact
{
    public int? Id { get; set; }

    public bool Deleted { get; set; }

    [Required]
    public string? Name { get; set; }

    [Required, EmailAddress]
    public string? Email { get; set; }
}
