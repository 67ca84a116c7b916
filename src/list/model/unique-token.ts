/** The random part keeps tokens apart from those that an earlier page posted and the server rendered back. */
function createTokenSource(): () => string {
  let random: string | undefined;
  let count = 0;
  return () => {
    // `randomUUID` is missing on plain HTTP.
    random ??= Array.from(crypto.getRandomValues(new Uint32Array(2)), (part) => part.toString(36)).join("");
    return `k${count++}x${random}`;
  };
}

/** Gives a token that starts with a letter, has only letters and digits, and is part of no other token. */
export const uniqueToken = createTokenSource();
