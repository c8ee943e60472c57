"""welded-section, against a model of its own that cuts rectangles out of rectangles. That works in N and mm."""

import random
from math import inf, pi, sqrt

import numpy as np
import pytest
from sampling import accepted, assert_monotonic, attempt, load

from calcsheet import InputError
from calcsheet.calculation import run_of
from calcsheet.figures import picture
from calcsheet.kernel.record import Figure

E, G = 210e3, 81e3
ALPHA = {"b": 0.34, "c": 0.49, "d": 0.76}


def run(**inputs):
    return load("welded-section").run(**{"M_y_Ed": 0} | inputs)


def value(calc, name):
    """In N and mm."""
    found = calc[name]
    if not hasattr(found, "to_base_units"):
        return found
    powers = found.to_base_units().dimensionality
    return found.to_base_units().m * 1000.0 ** (powers["[length]"] - powers["[mass]"])


def rho_internal(c_over_t, psi, eps):
    psi = max(psi, -3)
    k = 8.2 / (1.05 + psi) if psi >= 0 else 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - psi) ** 2
    slender = c_over_t / (28.4 * eps * sqrt(23.9 if abs(psi + 1) < 1e-9 else k))
    return 1 if slender <= 0.5 + sqrt(0.085 - 0.055 * psi) else min(1, (slender - 0.055 * (3 + psi)) / slender**2)


def rho_outstand(c_over_t, eps, k=0.43):
    slender = c_over_t / (28.4 * eps * sqrt(k))
    return 1 if slender <= 0.748 else min(1, (slender - 0.188) / slender**2)


def k_tip(psi, compressed):
    psi = max(psi, -3 if compressed else -1)
    return 0.57 - 0.21 * psi + 0.07 * psi**2 if compressed else 1.7 - 5 * psi + 17.1 * psi**2


def graded(c_over_t, eps, *limits):
    return 1 + sum(c_over_t > limit * eps for limit in limits)


def elastic(strips):
    """Area, centroid and second moment of strips (width, start, end). A hole has a negative width."""
    A, S, I = (sum(b * (hi**n - lo**n) / n for b, lo, hi in strips) for n in (1, 2, 3))
    return A, S / A, I - S**2 / A


def plastic(strips):
    low, high, half = min(s[1] for s in strips), max(s[2] for s in strips), elastic(strips)[0] / 2
    for _ in range(60):
        z = (low + high) / 2
        low, high = (z, high) if sum(b * (min(max(z, lo), hi) - lo) for b, lo, hi in strips) < half else (low, z)
    return z, sum(b * ((hi - z) * abs(hi - z) - (lo - z) * abs(lo - z)) / 2 for b, lo, hi in strips)


class Model:
    def __init__(self, shape, h, b_top, t_top, t_w, s, f_y, b_bottom=0, t_bottom=0, b_i=0, **_):
        self.shape, self.h, self.t_w, self.b_i, self.eps = shape, h, t_w, b_i, sqrt(235 / f_y)
        self.box, self.tee = shape == "box", shape == "tee"
        self.s = 0 if self.box and (min(b_top, b_bottom) - b_i) / 2 - t_w < s else s
        self.flanges = [(b_top, h - t_top, h)] + [(b_bottom, 0, t_bottom)] * (not self.tee)
        self.web = (t_w * (1 + self.box), 0 if self.tee else t_bottom, h - t_top)
        self.strips = [*self.flanges, self.web]
        self.low, self.high = 0 if self.tee else t_bottom + self.s, h - t_top - self.s
        self.c = self.high - self.low
        self.A, self.z_c, self.I_y = elastic(self.strips)
        self.z_pl, self.W_pl = plastic(self.strips)
        self.W_el = self.I_y / max(self.z_c, h - self.z_c)
        edges = (b_i / 2, -b_i / 2 - t_w) if self.box else (-t_w / 2,)
        self.across = [(hi - lo, -b / 2, b / 2) for b, lo, hi in self.flanges]
        self.across += [(self.web[2] - self.web[1], y, y + t_w) for y in edges]
        self.I_z, self.b = elastic(self.across)[2], max(b for b, _, _ in self.flanges)

    def outstand(self, b):
        return max((b - self.b_i) / 2 - self.t_w - self.s, 0) if self.box else (b - self.t_w) / 2 - self.s

    def flange(self, b, lo, hi):
        """Its class, and the hole in it."""
        t, c = hi - lo, self.outstand(b)
        grade, lost = graded(c / t, self.eps, 9, 10, 14), 2 * c * (1 - rho_outstand(c / t, self.eps))
        if self.box:
            grade = max(grade, graded(self.b_i / t, self.eps, 33, 38, 42))
            lost += self.b_i * (1 - rho_internal(self.b_i / t, 1, self.eps))
        return grade, (-lost, lo, hi)

    def compression(self):
        """Class, A_eff and e_N."""
        ratio, (grades, holes) = self.c / self.t_w, zip(*(self.flange(*f) for f in self.flanges), strict=True)
        grade = max(*grades, graded(ratio, self.eps, *((9, 10, 14) if self.tee else (33, 38, 42))))
        if grade < 4:
            return grade, self.A, 0
        d = self.c * (1 - (rho_outstand(ratio, self.eps) if self.tee else rho_internal(ratio, 1, self.eps)))
        start = 0 if self.tee else self.low + (self.c - d) / 2
        A, z, _ = elastic([*self.strips, *holes, (-self.web[0], start, start + d)])
        return 4, A, z - self.z_c

    def bending(self, sign):
        """Class, modulus, and the holes in the flanges."""
        (near, far), ratio, eps = (self.high, self.low)[::sign], self.c / self.t_w, self.eps
        flanges = [self.flange(*f) for f in (self.flanges[:1] if sign > 0 else self.flanges[1:])]
        alpha, limit = round(min(max(sign * (near - self.z_pl) / self.c, 0), 1), 10), inf
        if sign * (near - self.z_c) > 0:
            psi = round((far - self.z_c) / (near - self.z_c), 10)
            internal = 42 / (0.67 + 0.33 * psi) if psi > -1 else 62 * (1 - psi) * sqrt(-psi)
            limit = 21 * sqrt(k_tip(psi, sign < 0)) if self.tee else internal
        if not alpha:
            limits = inf, inf
        elif self.tee:
            limits = [n / alpha ** (1.5 if sign > 0 else 1) for n in (9, 10)]
        else:
            limits = [n / (13 * alpha - 1) for n in (396, 456)] if alpha > 0.5 else [36 / alpha, 41.5 / alpha]
        grade = max([4 if ratio > limit * eps else graded(ratio, eps, *limits), *(own for own, _ in flanges)])
        if grade < 4:
            return grade, self.W_pl if grade < 3 else self.W_el, []
        holes = [hole for _, hole in flanges]
        z, web = elastic(self.strips + holes)[1], []
        if sign * (near - z) > 0:
            psi = (far - z) / (near - z)
            b_c = self.c / (1 - min(psi, 0))
            rho = rho_outstand(ratio, eps, k_tip(psi, sign < 0)) if self.tee else rho_internal(ratio, psi, eps)
            kept = rho * b_c * ((sign > 0) if self.tee else 2 / (5 - max(psi, 0)))
            web = [(-self.web[0], *sorted([near - sign * kept, near - sign * (kept + (1 - rho) * b_c)]))]
        _, z, I = elastic(self.strips + holes + web)
        return 4, min(I / max(z, self.h - z), self.W_el), holes

    def minor(self):
        eps, holes, grades = self.eps, [], [graded(self.c / self.t_w, self.eps, 33, 38, 42) if self.box else 1]
        for b, lo, hi in self.flanges:
            c, t = self.outstand(b), hi - lo
            grades += [graded(c / t, eps, 9, 10, 14), graded(self.b_i / t, eps, 72, 83, 124) if self.box else 1]
            holes.append((-t, b / 2 - c * (1 - rho_outstand(c / t, eps, k_tip(1 - 2 * c / b, True))), b / 2))
        if max(grades) < 4:
            return max(grades), plastic(self.across)[1] if max(grades) < 3 else self.I_z / (self.b / 2)
        if self.box:
            edge = self.b_i / 2
            holes.append((-self.c * (1 - rho_internal(self.c / self.t_w, 1, eps)), edge, edge + self.t_w))
            y = elastic(self.across + holes)[1]
            psi = (-edge - y) / (edge - y)
            b_c = self.b_i / (1 - min(psi, 0))
            for _, lo, hi in self.flanges:
                rho = rho_internal(self.b_i / (hi - lo), psi, eps)
                start = edge - rho * b_c * 2 / (5 - max(psi, 0))
                holes.append((lo - hi, start - (1 - rho) * b_c, start))
        _, y, I = elastic(self.across + holes)
        return 4, I / (self.b / 2 - y)


def random_section(rng, shape):
    def size(low, high):
        return round(low * (high / low) ** rng.random())

    inputs = {"shape": shape, "h": size(200, 600 if shape == "tee" else 1600), "s": rng.choice([0, 6])}
    inputs |= {"b_top": size(150, 900), "t_top": size(6, 70), "t_w": size(5, 25), "f_y": rng.choice([235, 355, 460])}
    if shape != "tee":
        equal = rng.random() < 0.3
        inputs["b_bottom"] = inputs["b_top"] if equal else size(150, 900)
        inputs["t_bottom"] = inputs["t_top"] if equal else size(6, 70)
    if shape == "box":
        inputs["b_i"] = rng.choice([1, 0.98, 0.6]) * (min(inputs["b_top"], inputs["b_bottom"]) - 2 * inputs["t_w"])
    return inputs


@pytest.mark.parametrize("shape", ["i", "box", "tee"])
def test_properties_classes_and_direct_stress(shape):
    rng, seen = random.Random(shape), set()
    for _ in range(60):
        inputs = random_section(rng, shape)
        model, f_d, sign = Model(**inputs), inputs["f_y"] / 1.1, rng.choice([1, -1])
        N, M, M_z = rng.choice([0, 400, -400]), sign * rng.choice([1, 200]), rng.choice([0, -30])
        (class_N, A_eff, e_N), (class_y, W_y, holes), (class_z, W_z) = (
            model.compression(),
            model.bending(sign),
            model.minor(),
        )
        h_w, reduced = (
            model.web[2] - model.web[1],
            [elastic([f, *(x for x in holes if x[1] == f[1])])[0] for f in model.flanges],
        )
        calc = attempt("welded-section", inputs | {"N_Ed": N, "M_y_Ed": M, "M_z_Ed": M_z, "gamma_M0": 1.1})
        if shape != "tee":
            limit = (0.4 if class_y < 3 else 0.55) * E / inputs["f_y"] * sqrt(h_w * model.web[0] / reduced[sign < 0])
            assert (calc is None) == (h_w / model.t_w > limit), inputs
            if calc is None:
                continue

        def modulus(grade, W, W_el, elastic_only=(N > 0 and class_N > 2) or (M_z and max(class_y, class_z) > 2)):
            return W_el if elastic_only and grade < 3 else W

        moments = [M * 1e6, M * 1e6 - max(N, 0) * 1e3 * e_N]
        eta_1 = max(abs(x) / modulus(*model.bending(1 if x > 0 else -1)[:2], model.W_el) for x in moments)
        eta_1 += abs(N) * 1e3 / (A_eff if N > 0 else model.A)
        eta_1 += abs(M_z) * 1e6 / modulus(class_z, W_z, model.I_z / (model.b / 2))
        expected = {"A": model.A, "z_c": model.z_c, "I_y": model.I_y, "I_z": model.I_z, "W_el_y": model.W_el}
        expected |= {"W_pl_y": model.W_pl, "W_pl_z": plastic(model.across)[1], "W_el_z": model.I_z / (model.b / 2)}
        expected |= {"class_compression": class_N, "class_bending": class_y, "A_eff": A_eff, "e_N": e_N}
        expected |= {"N_c_Rd": A_eff * f_d, "M_c_Rd": W_y * f_d, "eta_1": eta_1 / f_d}
        if M_z:
            expected |= {"class_bending_z": class_z, "M_c_z_Rd": W_z * f_d}
        if N < 0:
            expected["N_t_Rd"] = model.A * f_d
        if shape != "tee":
            h_s = model.h - (inputs["t_top"] + inputs["t_bottom"]) / 2
            expected |= {"M_f_Rd": h_s * min(reduced) * f_d, "M_pl_Rd": plastic(model.strips + holes)[1] * f_d}
        assert {name: value(calc, name) for name in expected} == pytest.approx(expected, rel=1e-7, abs=1e-7), inputs
        seen |= {(class_y, sign), (class_z if M_z else 1, "z")}
    assert seen >= {(3, 1), (1, 1), (1, "z"), (3, "z"), *((4, sense) for sense in (1, -1, "z"))}


def test_torsion_and_warping_constants():
    girder = run(b_bottom=300, t_bottom=30)
    assert value(girder, "I_T") == pytest.approx((400 * 20**3 + 300 * 30**3 + 1490 * 10**3) / 3)
    assert value(girder, "I_w") == pytest.approx(1515**2 / (12 / (20 * 400**3) + 12 / (30 * 300**3)))
    box = run(shape="box", h=500, t_bottom=10)
    assert value(box, "I_T") == pytest.approx(4 * (390 * 485) ** 2 / (390 / 20 + 390 / 10 + 2 * 485 / 10))
    assert [value(box, name) for name in ("I_w", "b_i", "c_w_over_t")] == pytest.approx([0, 380, 47])


def test_the_thickest_plate_sets_f_y_and_the_web_its_own():
    for annex, strengths in (("UK", [335, 355]), ("recommended", [335, 355])):
        assert [run(t_bottom=50, annex=annex)[name].m for name in ("f_y", "f_yw")] == strengths
    assert [run(t_top=12, t_w=18)[name].m for name in ("f_y", "f_yw")] == [345, 345]


@pytest.mark.parametrize("shape", ["i", "box"])
def test_shear_and_its_interaction_with_bending(shape):
    rng, seen = random.Random(f"shear {shape}"), set()
    for _ in range(40):
        inputs = random_section(rng, shape) | {"h": rng.randint(500, 1500), "t_w": rng.randint(8, 16)}
        inputs |= {"b_i": 100} if shape == "box" else {}
        model, f_y, t_w = Model(**inputs), inputs["f_y"], inputs["t_w"]
        annex, eta = rng.choice([("UK", 1), ("recommended", 1.2)])
        h_w, a, rigid, helps = (
            model.web[2] - model.web[1],
            rng.choice([0, 600, 2500]),
            rng.random() < 0.5,
            rng.random() < 0.7,
        )
        holes = model.bending(1)[2]
        areas = [elastic([f, *(x for x in holes if x[1] == f[1])])[0] for f in model.flanges]
        M_f = (model.h - (inputs["t_top"] + inputs["t_bottom"]) / 2) * min(areas) * f_y
        M, V_pl = M_f * rng.choice([0.5, 1.05]), eta * h_w * model.web[0] * f_y / sqrt(3)
        k_tau = a and (5.34 + 4 * (h_w / a) ** 2 if a >= h_w else 4 + 5.34 * (h_w / a) ** 2)
        buckles = h_w / t_w > (31 * sqrt(k_tau) if a else 72) * model.eps / eta
        slender = h_w / (t_w * model.eps * (37.4 * sqrt(k_tau) if a else 86.4))
        chi = 1.37 / (0.7 + slender) if rigid and slender >= 1.08 else min(eta, 0.83 / slender)
        V_w, V_f = chi * V_pl / eta / 1.1 if buckles else V_pl, 0
        V, N = rng.choice([(0.4 * V_w, 2e5), (0.4 * V_w, -2e5), (-0.9 * V_w, 0), (0.9 * V_w, 0)])
        spare = M_f * (1 - abs(N) / (elastic(model.flanges)[0] * f_y))
        if buckles and helps and a and shape == "i" and M < spare:
            _, t, b = min((area, hi - lo, b) for area, (b, lo, hi) in zip(areas, model.flanges, strict=True))
            b = min(b, t_w + 30 * model.eps * t)
            V_f = b * t**2 * f_y / (1.1 * a * (0.25 + 1.6 * b * t**2 / (t_w * h_w**2))) * (1 - (M / spare) ** 2)
        inputs |= {"annex": annex, "a": a / 1e3, "end_post": "rigid" if rigid else "non-rigid", "gamma_M1": 1.1}
        inputs |= {"flange_contribution": helps, "M_y_Ed": M / 1e6, "V_z_Ed": V / 1e3, "N_Ed": N / 1e3}
        if (calc := attempt("welded-section", inputs)) is None:  # the flange buckles into the web
            continue
        V_c = min(V_w + V_f, V_pl / 1.1) if buckles else V_pl
        assert calc["shear_buckling"] == buckles
        assert [value(calc, name) for name in ("V_pl_Rd", "V_c_Rd", "eta_3")] == pytest.approx(
            [V_pl, V_c, abs(V) / V_c]
        )
        assert ("largest moment in the panel" in str(calc)) == bool(V_f)
        assert ("ratio_M_V" in calc) == (not N and M > M_f)
        if "ratio_M_V" in calc:
            M_pl = plastic(model.strips + holes)[1] * f_y
            assert calc["ratio_M_V"] == pytest.approx(M / M_pl + (1 - M_f / M_pl) * 0.8**2)
            assert calc.utilisation == pytest.approx(max(calc["eta_1"], calc["eta_3"], calc["ratio_M_V"]))
        seen |= {buckles, "flanges" if V_f else "web", "ratio_M_V" if "ratio_M_V" in calc else "web"}
    assert seen >= {True, False, "ratio_M_V", "flanges" if shape == "i" else "web"}


TEE = {"shape": "tee", "h": 250, "b_top": 200, "t_top": 15}


@pytest.mark.parametrize(("t_w", "grade"), [(30, 1), (26, 2), (20, 3), (11, 4)])
def test_a_stem_in_compression_passes_through_every_class(t_w, grade):
    inputs = TEE | {"t_w": t_w, "s": 6, "f_y": 460}
    assert run(**inputs, M_y_Ed=-1)["class_bending"] == Model(**inputs).bending(-1)[0] == grade


def test_a_tee_in_shear():
    calc = run(**TEE | {"t_w": 12}, V_z_Ed=600, eta=1)
    assert value(calc, "V_c_Rd") == pytest.approx(12 * 242.5 * 355 / sqrt(3))
    assert not calc.passed


# Members

COLUMN = {"h": 400, "b_top": 300, "t_top": 20, "t_w": 14, "f_y": 355, "s": 6, "shape": "i", "member": True}
COLUMN |= {"b_bottom": 300, "t_bottom": 20}
UNEQUAL = COLUMN | {"b_bottom": 180}
BOX = COLUMN | {"shape": "box", "b_i": 240}


def chi(slenderness, curve, plateau=0.2, beta=1):
    phi = (1 + ALPHA[curve] * (slenderness - plateau) + beta * slenderness**2) / 2
    return min(1, 1 / slenderness**2, 1 / (phi + sqrt(phi**2 - beta * slenderness**2)))


@pytest.mark.parametrize(
    ("inputs", "curves"),
    [
        (COLUMN, "bc"),
        (COLUMN | {"t_w": 6}, "bc"),
        (COLUMN | {"t_top": 40, "t_bottom": 40}, "bc"),
        (COLUMN | {"t_top": 45, "t_bottom": 45}, "cd"),
        (BOX, "bb"),
        (BOX | {"s": 15}, "cc"),
        (BOX | {"b_i": 272}, "cc"),
        (BOX | {"s": 15, "t_w": 12}, "bb"),
    ],
)
def test_flexural_buckling_takes_the_welded_curves(inputs, curves):
    calc, model = run(**inputs, N_Ed=1000, L=7, L_cr_z=5, gamma_M1=1.1), Model(**inputs)
    N_Rk = model.compression()[1] * 355
    for axis, curve, I, L in zip("yz", curves, (model.I_y, model.I_z), (7000, 5000), strict=True):
        assert calc[f"curve_{axis}"] == curve
        resistance = chi(sqrt(N_Rk * L**2 / (pi**2 * E * I)), curve) * N_Rk / 1.1
        assert value(calc, f"N_b_{axis}_Rd") == pytest.approx(resistance)
    assert ("N_b_T_Rd" in calc) == (inputs["shape"] == "i")
    assert calc.utilisation == pytest.approx(1e6 / value(calc, "N_b_Rd"))


def shear_centre(model):
    own = [(hi - lo) * b**3 for b, lo, hi in model.flanges]
    return np.average([(lo + hi) / 2 for _, lo, hi in model.flanges], weights=own)


@pytest.mark.parametrize("inputs", [COLUMN, UNEQUAL])
def test_torsional_flexural_buckling_is_the_lowest_root(inputs):
    calc, model = run(**inputs, N_Ed=500, L=5, L_cr_z=2), Model(**inputs)
    z_0 = shear_centre(model) - model.z_c
    K = np.diag([pi**2 * E * model.I_z / 2000**2, G * value(calc, "I_T") + pi**2 * E * value(calc, "I_w") / 5000**2])
    N_cr = (
        1 / np.linalg.eigvals(np.linalg.solve(K, [[1, z_0], [z_0, (model.I_y + model.I_z) / model.A + z_0**2]])).max()
    )
    assert value(calc, "N_b_Rd") == pytest.approx(chi(sqrt(model.A * 355 / N_cr), "c") * model.A * 355)
    assert run(**inputs, N_Ed=500, restrained=True)["N_b_Rd"] == run(**inputs, N_Ed=500)["N_b_y_Rd"]


def ritz_moment(calc, model, L, diagram, sign, height):
    """M_cr from sine series for the twist, with the lateral bending eliminated. Sagging is positive."""
    x, n = (np.arange(2000) + 0.5) / 2000, np.arange(1, 25)[:, None]
    phi, rate, z_S = np.sin(n * pi * x), n * pi / L * np.cos(n * pi * x), shear_centre(model)
    Q = sum(b * ((hi - model.z_c) ** 4 - (lo - model.z_c) ** 4) / 4 for b, lo, hi in model.strips)
    Q += sum(b**3 / 12 * ((hi - model.z_c) ** 2 - (lo - model.z_c) ** 2) / 2 for b, lo, hi in model.strips)
    z_j, z_g = z_S - model.z_c - Q / (2 * model.I_y), 0 if height is None else height - z_S
    M = sign * (
        {"udl": 4 * x * (1 - x), "point": 1 - abs(2 * x - 1)}.get(diagram)
        if isinstance(diagram, str)
        else 1 - (1 - diagram) * x
    )
    dx, middle = L / len(x), np.sin(n * pi / 2)
    K = np.diag(
        (G * value(calc, "I_T") + E * value(calc, "I_w") * (n[:, 0] * pi / L) ** 2) * (n[:, 0] * pi / L) ** 2 * L / 2
    )
    loads = {"udl": 8 / L**2 * phi @ phi.T * dx, "point": 4 / L * middle @ middle.T}.get(diagram, 0)
    linear, square = (
        sign * z_g * loads - 2 * z_j * (rate * M) @ rate.T * dx,
        (phi * M**2) @ phi.T * dx / (E * model.I_z),
    )
    low, high = 0, 1e12
    for _ in range(50):
        trial = (low + high) / 2
        low, high = (trial, high) if np.linalg.eigvalsh(K - trial * linear - trial**2 * square)[0] > 0 else (low, trial)
    return low


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("diagram", "level"),
    [(1, None), (0.3, None), *((shape, level) for shape in ("udl", "point") for level in (None, 0, 400))],
)
@pytest.mark.parametrize("inputs", [COLUMN, UNEQUAL])
def test_the_critical_moment_agrees_with_a_sine_series(inputs, diagram, level, sign):
    named = {None: "shear-centre", 0: "bottom-flange", 400: "top-flange"}[level]
    given = {"moment_shape": diagram, "load_level": named} if isinstance(diagram, str) else {"psi_LT": diagram}
    calc = run(**inputs, **given, M_y_Ed=100 * sign, L=9, L_LT=7)
    share = value(calc, "M_cr") / ritz_moment(calc, Model(**inputs), 7000, diagram, sign, level)
    exact = inputs is UNEQUAL or diagram == 1
    assert share == pytest.approx(1, abs=1e-3) if exact else 0.93 < share < 1.01  # tabulated factors are approximate


@pytest.mark.parametrize(
    ("changes", "annex", "method", "curve", "plateau", "beta", "k_c"),
    [
        ({}, "UK", "rolled", "c", 0.2, 1, 1.127**-0.5),
        ({"h": 800}, "UK", "rolled", "d", 0.2, 1, 1.127**-0.5),
        ({"h": 1500}, "UK", "rolled", "d", 0.2, 1, 1),
        ({}, "recommended", "rolled", "c", 0.4, 0.75, 0.94),
        ({"use_f": False}, "recommended", "rolled", "c", 0.4, 0.75, 1),
        ({"h": 1500}, "recommended", "rolled", "d", 0.4, 0.75, 0.94),
        ({}, "recommended", "general", "c", 0.2, 1, 1),
        ({"h": 800}, "UK", "general", "d", 0.2, 1, 1),
        ({"b_bottom": 180}, "recommended", "rolled", "d", 0.4, 0.75, 1),
        ({"shape": "box", "b_i": 100, "h": 1000}, "UK", "rolled", "d", 0.2, 1, 1),
    ],
)
def test_lateral_torsional_buckling_takes_the_welded_curves(changes, annex, method, curve, plateau, beta, k_c):
    inputs = COLUMN | changes
    calc = run(**inputs, M_y_Ed=300, N_Ed=-10, L=8, annex=annex, ltb_method=method, moment_shape="udl")
    M_Rk = Model(**inputs).bending(1)[1] * 355
    slenderness = sqrt(M_Rk / value(calc, "M_cr"))
    f = min(1, 1 - 0.5 * (1 - k_c) * (1 - 2 * (slenderness - 0.8) ** 2))
    assert calc["curve"] == curve
    assert value(calc, "M_b_Rd") == pytest.approx(chi(slenderness, curve, plateau, beta) / f * M_Rk)
    assert calc.utilisation == pytest.approx(300e6 / value(calc, "M_b_Rd"))


@pytest.mark.parametrize("N_Ed", [0, 100])
@pytest.mark.parametrize(("L_cr_z", "L_LT"), [(3, 6), (12, 12)])
def test_a_member_that_sways_sideways_is_not_held_against_twist_over_less(N_Ed, L_cr_z, L_LT):
    calc = run(**COLUMN, N_Ed=N_Ed, M_y_Ed=100, L=6, L_cr_z=L_cr_z)
    assert calc["L_LT"].m_as("m") == L_LT


def test_a_restrained_member_and_a_wide_box_keep_their_whole_moment():
    for calc in (run(**COLUMN, M_y_Ed=100, restrained=True), run(**BOX | {"h": 200}, M_y_Ed=100, L=50)):
        assert calc["M_b_Rd"] == calc["M_c_Rd"]


@pytest.mark.parametrize("inputs", [COLUMN, COLUMN | {"t_w": 6}, BOX, BOX | {"t_top": 6, "t_bottom": 6}])
@pytest.mark.parametrize(
    ("N", "M_y", "M_z", "restrained"),
    [(600, -150, 20, False), (600, 150, 0, True), (600, 0, 20, False), (-99, 150, -20, False)],
)
def test_the_effects_combine_by_annex_b(inputs, N, M_y, M_z, restrained):
    factors = {"C_my": 0.9, "C_mz": 0.8, "C_mLT": 0.7, "restrained": restrained}
    calc, model = run(**inputs, **factors, N_Ed=N, M_y_Ed=M_y, M_z_Ed=M_z), Model(**inputs)
    (class_N, A_eff, _), (class_y, W_y, _), (class_z, W_z) = model.compression(), model.bending(1), model.minor()
    stocky, box = (class_N if N > 0 else max(class_y, class_z)) < 3, inputs["shape"] == "box"
    W_y, W_z = (W_y, W_z) if stocky else (min(W_y, model.W_el), min(W_z, model.I_z / (model.b / 2)))
    N_Rk = 355 * (A_eff if N > 0 else model.A)
    l_y, l_z = (sqrt(N_Rk / (pi**2 * E * I)) * 6000 for I in (model.I_y, inf if restrained else model.I_z))
    chi_z = 1 if restrained else min(chi(l_z, "b" if box else "c"), calc["chi_T"] if N > 0 and not box else 1)
    n_y, n_z = max(N, 0) * 1e3 / (chi(l_y, "b") * N_Rk), max(N, 0) * 1e3 / (chi_z * N_Rk)
    chi_LT = 1 if restrained else chi(sqrt(W_y * 355 / value(calc, "M_cr")), "d" if box else "c")
    k_yy = 0.9 * (1 + n_y * (min(l_y - 0.2, 0.8) if stocky else 0.6 * min(l_y, 1)))
    k_zz = 0.8 * (
        1 + n_z * (0.6 * min(l_z, 1) if not stocky else min(l_z - 0.2, 0.8) if box else min(2 * l_z - 0.6, 1.4))
    )
    k_zy = (0.6 if stocky else 0.8) * k_yy
    if chi_LT < 1:
        k_zy = 1 - (0.1 if stocky else 0.05) * min(l_z, 1) * n_z / 0.45
    m_y, m_z = abs(M_y) * 1e6 / (chi_LT * W_y * 355), abs(M_z) * 1e6 / (W_z * 355)
    assert calc["ratio_y"] == pytest.approx(n_y + k_yy * m_y + (0.6 if stocky else 1) * k_zz * m_z)
    assert calc["ratio_z"] == pytest.approx(n_z + k_zy * m_y + k_zz * m_z)
    assert calc.utilisation >= max(calc["ratio_y"], calc["ratio_z"])


def test_a_grossly_overloaded_member_fails():
    calc = run(**COLUMN, N_Ed=1e6, M_y_Ed=1e4, M_z_Ed=1e4)
    assert not calc.passed and calc["ratio_z"] > calc["n_z"] > 1


@pytest.mark.parametrize(
    ("blamed", "inputs"),
    [
        ("h", {"h": 0}),
        ("h", {"h": 52}),
        ("h", TEE | {"h": 21}),
        ("t_w", {"t_w": 2.9}),
        ("t_bottom", {"t_bottom": 2}),
        ("t_top", {"t_top": 160}),
        ("t_bottom", {"t_bottom": 90, "annex": "recommended"}),
        ("b_top", {"b_top": 22}),
        ("b_bottom", {"b_bottom": 20}),
        ("b_top", {"shape": "box", "b_top": 20}),
        ("b_i", {"shape": "box", "b_i": 381}),
        ("s", {"s": -1}),
        ("a", {"a": -1}),
        ("t_w", {"t_w": 3, "M_y_Ed": -1}),
        ("V_z_Ed", {"V_z_Ed": 700, "N_Ed": 1}),
        ("V_z_Ed", {"V_z_Ed": -700, "N_Ed": -1}),
        ("V_z_Ed", {"V_z_Ed": 700, "M_z_Ed": 1}),
        ("V_z_Ed", TEE | {"V_z_Ed": 300, "M_y_Ed": 1}),
        ("V_z_Ed", TEE | {"V_z_Ed": 1, "t_w": 8}),
        ("member", TEE | {"member": True}),
        ("member", UNEQUAL | {"N_Ed": 1, "M_y_Ed": 1}),
        ("member", UNEQUAL | {"M_z_Ed": 1, "M_y_Ed": 1}),
        ("member", UNEQUAL | {"N_Ed": 1, "t_w": 6}),
        ("member", BOX | {"t_bottom": 25, "M_y_Ed": 1}),
        ("psi_LT", UNEQUAL | {"M_y_Ed": 1, "psi_LT": -0.1}),
        ("restrained", COLUMN | {"M_z_Ed": 1, "restrained": True}),
        ("M_z_Ed", BOX | {"h": 200, "M_z_Ed": 1}),
        ("L", COLUMN | {"M_y_Ed": 1, "L": 0.3}),
    ],
)
def test_it_refuses(blamed, inputs):
    with pytest.raises(InputError, match=rf"^{blamed}\b"):
        run(**inputs)


@pytest.mark.parametrize("key", ["M_y_Ed", "V_z_Ed", "M_z_Ed"])
def test_more_load_never_lowers_the_utilisation(key):
    assert_monotonic("welded-section", key, count=18, N_Ed=0)


@pytest.mark.parametrize(("result", "loads"), [("N_b_Rd", {"N_Ed": 100, "M_y_Ed": 0}), ("M_b_Rd", {"M_y_Ed": 100})])
def test_a_longer_member_is_never_stronger_nor_stronger_than_its_section(result, loads):
    fixed = {
        "member": True,
        "shape": "i",
        "b_bottom": None,
        "t_bottom": None,
        "N_Ed": 0,
        "M_z_Ed": 0,
        "V_z_Ed": 0,
    } | loads
    assert_monotonic("welded-section", "L", result, rises=False, count=18, **fixed)
    section = result.replace("_b_", "_c_")
    assert all(calc[result] <= calc[section] * (1 + 1e-12) for _, calc in accepted("welded-section", 15, **fixed))


@pytest.mark.parametrize(
    "inputs", [BOX | {"t_top": 4, "t_bottom": 4, "t_w": 5, "b_i": 150, "member": False}, TEE, COLUMN]
)
def test_the_figures_draw(inputs):
    calc = run(**inputs, N_Ed=50, M_y_Ed=-10, M_z_Ed=5)
    assert all(b"<svg" in picture(entry) for entry in run_of(calc).record.entries if isinstance(entry, Figure))
