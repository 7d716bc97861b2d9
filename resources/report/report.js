// Filters and pages the findings that engine/output/report/html_findings.cpp writes.
'use strict';

async function unpack(element) {
    const binary = atob(element.textContent);
    const bytes = new Uint8Array(binary.length);
    for (let i = 0; i < bytes.length; ++i)
        bytes[i] = binary.charCodeAt(i);
    const stream = new Response(bytes).body.pipeThrough(new DecompressionStream('deflate'));
    return (await new Response(stream).text()).split('\n').slice(0, -1);
}

function fold(text) {
    return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

function say(element, ...numbers) {
    element.textContent = element.dataset.text.replace(/%(\d)/g, (_, n) => numbers[n - 1].toLocaleString(document.documentElement.lang));
}

async function start() {
    const pageSize = 100;
    const find = id => document.getElementById(id);
    const list = find('list');
    const batchSize = Number(list.dataset.batch);
    const plain = [...list.querySelectorAll('.finding')];
    const packed = [...list.querySelectorAll('.rows')];
    const headings = new Map([...find('groups').content.children].map(h => [h.dataset.group, h]));
    const lines = (await Promise.all([...list.querySelectorAll('.index')].map(unpack))).flat();
    const all = lines.map((line, number) => {
        const [group, constraint, severity, statuses, classes, words] = line.split('\t');
        return { number, group, constraint, severity, statuses, classes, words };
    });
    let chosen = all;
    let first = 0;
    let turn = 0;

    async function rowOf(finding, opened) {
        if (finding.number < plain.length)
            return plain[finding.number];
        const batch = Math.floor((finding.number - plain.length) / batchSize);
        if (!opened.has(batch))
            opened.set(batch, unpack(packed[batch]));
        const holder = document.createElement('template');
        holder.innerHTML = (await opened.get(batch))[finding.number % batchSize];
        return holder.content.firstChild;
    }

    async function show() {
        const own = ++turn;
        const page = chosen.slice(first, first + pageSize);
        const opened = new Map();
        const rows = await Promise.all(page.map(finding => rowOf(finding, opened)));
        if (own !== turn)
            return;
        list.replaceChildren(...rows.flatMap((row, i) =>
            i > 0 && page[i].group === page[i - 1].group ? [row] : [headings.get(page[i].group), row]));
        say(find('count'), chosen.length, all.length);
        say(find('range'), first + 1, first + page.length, chosen.length);
        find('pager').hidden = chosen.length <= pageSize;
        find('previous').disabled = first === 0;
        find('next').disabled = first + pageSize >= chosen.length;
    }

    function filter() {
        const [type, constraint, severity, status] =
            ['class', 'constraint', 'severity', 'status'].map(id => find(id).value);
        const words = fold(find('words').value).split(/\s+/).filter(Boolean);
        chosen = all.filter(f => (!constraint || f.constraint === constraint)
            && (!severity || f.severity === severity)
            && (!status || f.statuses.includes(` ${status} `))
            && (!type || f.classes.includes(` ${type} `))
            && words.every(word => (f.folded ??= fold(f.words)).includes(word)));
        first = 0;
        return show();
    }

    function turnPage(step) {
        first += step * pageSize;
        show().then(() => find('findings').scrollIntoView());
    }

    for (const bar of document.querySelectorAll('[data-filter]')) {
        const box = find(bar.dataset.filter);
        if (![...box.options].some(option => option.value === bar.dataset.value))
            continue;
        bar.classList.add('link');
        bar.addEventListener('click', () => {
            find('class').value = find('constraint').value = '';
            box.value = bar.dataset.value;
            filter().then(() => find('findings').scrollIntoView());
        });
    }
    find('filters').addEventListener('input', filter);
    find('previous').addEventListener('click', () => turnPage(-1));
    find('next').addEventListener('click', () => turnPage(1));
    find('filters').hidden = false;
    find('unscripted')?.remove();
    await filter();
}

if (document.getElementById('list') && 'DecompressionStream' in window)
    start();
