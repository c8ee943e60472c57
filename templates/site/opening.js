// Waits for the server's answer to end, and then shows either the page or advice.
{
  const SILENCE = 45000; // ms. The server adds a blank line every 10 s while a kernel starts.
  const byId = (id) => document.getElementById(id);
  const read = (id) => JSON.parse(byId(id).textContent);
  const settle = (failed) => {
    byId("loading").hidden = true;
    byId("cs-failed").hidden = !failed;
  };

  const open = async (given) => {
    const loader = new Blob([given.modules["loader.js"]], { type: "text/javascript" });
    const { load } = await import(URL.createObjectURL(loader));
    (await load(given.modules, "served.js")).serve(given);
  };

  // A browser tells a page nothing when its answer breaks off.
  let timer = null;
  const arriving = new MutationObserver(() => {
    clearTimeout(timer);
    timer = setTimeout(() => settle(true), SILENCE);
  });
  arriving.observe(document, { subtree: true, childList: true, characterData: true });

  document.addEventListener("DOMContentLoaded", async () => {
    arriving.disconnect();
    clearTimeout(timer);
    try {
      const given = { ...read("cs-server"), ...read("cs-given") };
      if (given.fault) byId("cs-failed").firstChild.innerHTML = given.fault;
      else await open(given);
      settle(given.fault);
    } catch (error) {
      settle(true);
      throw error;
    }
  });
}
