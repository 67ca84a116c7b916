using System.Security.Cryptography;
using Microsoft.AspNetCore.Http;

namespace BoundList.Inspector;

/// <summary>
/// Keeps the last post of each of the most recent browsers in memory. A random cookie tells them apart.
/// </summary>
internal sealed class LastPostStore
{
    private const string CookieName = ".BoundList.Inspector";
    private const int MaxBrowsers = 20;

    /// <summary>The latest is last.</summary>
    private readonly List<(string Id, LastPost Post)> posts = [];

    public void Save(HttpContext context, LastPost post)
    {
        lock (posts)
        {
            // An id that this app did not give out may have been chosen by someone else.
            var known = IndexOf(context);
            var id = known < 0 ? RandomNumberGenerator.GetHexString(32) : posts[known].Id;
            posts.RemoveAll(each => each.Id == id);
            posts.Add((id, post));
            posts.RemoveRange(0, Math.Max(0, posts.Count - MaxBrowsers));
            context.Items[CookieName] = id;
            SendCookie(context, id);
        }
    }

    public LastPost? Find(HttpContext context)
    {
        lock (posts)
        {
            var at = IndexOf(context);
            if (at < 0)
            {
                return null;
            }

            // ASP.NET's caches keep no response that sets a cookie, so no other browser gets this page.
            if (!context.Items.ContainsKey(CookieName))
            {
                SendCookie(context, posts[at].Id);
            }

            return posts[at].Post;
        }
    }

    private static void SendCookie(HttpContext context, string id)
    {
        if (!context.Response.HasStarted)
        {
            var options = new CookieOptions { HttpOnly = true, IsEssential = true, SameSite = SameSiteMode.Lax };
            context.Response.Cookies.Append(CookieName, id, options);
        }
    }

    private int IndexOf(HttpContext context)
    {
        var id = context.Items[CookieName] as string ?? context.Request.Cookies[CookieName];
        return posts.FindIndex(each => each.Id == id);
    }
}
