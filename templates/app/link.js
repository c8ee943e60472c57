// A sheet's inputs in its address.

// A table travels as JSON. A long query goes after #, which no server limits.
export function queryOf(texts) {
  const pairs = Object.entries(texts).map(([name, text]) => [name, Array.isArray(text) ? JSON.stringify(text) : text]);
  const query = new URLSearchParams(pairs).toString();
  return query && (query.length > 3000 ? "#" : "?") + query;
}

export const linkTo = (form) => location.pathname + queryOf(form.changes());

export function updateAddress(form) {
  const link = linkTo(form);
  try {
    if (link !== location.pathname + location.search + location.hash) history.replaceState(null, "", link);
  } catch {
    setTimeout(updateAddress, 1000, form); // some browsers limit how often the address may change
  }
}

// The texts, and what is wrong with them.
export function readAddress(fields) {
  const pairs = [...new URLSearchParams(location.search), ...new URLSearchParams(location.hash.slice(1))];
  const texts = Object.fromEntries(pairs);
  const problems = [];
  for (const [name, text] of Object.entries(texts)) {
    const field = fields.find((one) => one.name === name);
    if (!field && name !== "token") {
      problems.push(`The link names '${name.slice(0, 60)}', which is not an input of this sheet.`);
    } else if (field?.locked) {
      problems.push(`The publisher has locked ${name}, so the link's value is not used.`);
    } else if (field?.kind === "table") {
      try {
        texts[name] = JSON.parse(text).map((row) => ({ ...row }));
        if (texts[name].length > field.maxRows) throw new RangeError();
      } catch {
        problems.push(`The link's table ${name} is damaged, and is left empty.`);
        texts[name] = [];
      }
    }
  }
  return [texts, problems.slice(0, 5)];
}
