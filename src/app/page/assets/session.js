// The one way to the session. In joistcheck.html, `offline/assets/session.js` takes the place of this file.

/** @param {string} request @returns {Promise<string>} */
export async function send(request) {
  const response = await fetch("session", { method: "POST", body: request });
  if (!response.ok) throw new Error(await response.text());
  return response.text();
}
