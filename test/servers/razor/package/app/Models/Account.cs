using System.ComponentModel.DataAnnotations;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Shop.Models;

public class Account
{
    [ModelBinder(typeof(UpperCaseBinder))]
    public string? Code { get; set; }

    [Range(1, 9)]
    public int Seats { get; set; } = 1;

    [DataType(DataType.Password)]
    public int? Pin { get; set; }

    /// <summary>Only the view says that this is a password.</summary>
    public string? Answer { get; set; }
}

public class UpperCaseBinder : IModelBinder
{
    public Task BindModelAsync(ModelBindingContext context)
    {
        var text = context.ValueProvider.GetValue(context.ModelName).FirstValue;
        context.Result = ModelBindingResult.Success(text?.ToUpperInvariant());
        return Task.CompletedTask;
    }
}
