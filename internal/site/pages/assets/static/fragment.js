// OpenRefine puts an IRI into "?uri=" with its "#" as it is, so the server hears only
// what is before that. If this page has no part of that name, ask again for the whole IRI.
"use strict";

(() => {
  /** @type {string | null} */
  const asked = new URLSearchParams(location.search).get("uri");
  if (asked === null || asked.includes("#") || location.hash === "" || location.hash.startsWith("#page-")) return;
  /** @type {string} */
  let fragment = location.hash;
  try {
    fragment = decodeURI(fragment);
  } catch {
    // It was not encoded.
  }
  if (document.getElementById(fragment.slice(1)) !== null) return;
  location.replace(location.pathname + "?uri=" + encodeURIComponent(asked + fragment));
})();
